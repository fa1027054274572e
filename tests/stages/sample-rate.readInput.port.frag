#version 450

layout(location = 0) sample in vec2 uv;
layout(location = 0) out vec4 outColor;

void main() {
    uint coverage = uint(gl_SampleMaskIn[0]);
    outColor = vec4(uv, coverage, 1);
}
