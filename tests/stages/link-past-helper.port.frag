#version 450

// A header's function that only looks like a vertex shader is no reason to warn that the stages do not link.
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = uv.xyxy;
}
