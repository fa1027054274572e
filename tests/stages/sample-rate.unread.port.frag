#version 450

// What makes Direct3D run a shader for each sample does so in the port, even if it is never read.
// atomport: --all-entries
layout(location = 0) sample in vec2 uv;
layout(location = 0) out vec4 outColor;

void main() {
    int perSample = gl_SampleID;
    outColor = vec4(1.0);
}
