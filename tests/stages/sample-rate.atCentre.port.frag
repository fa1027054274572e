#version 450

layout(location = 0) out vec4 outColor;

void main() {
    uint index = uint(gl_SampleID);
    outColor = vec4(floor(gl_FragCoord.xy) + 0.5, gl_FragCoord.z, index);
}
