#version 450

layout(location = 4) flat in vec4 tint;
layout(location = 0) in vec4 uv;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = tint * uv.x;
}
