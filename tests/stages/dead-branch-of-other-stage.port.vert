#version 450

// DXC takes a pixel shader's operations in a vertex shader if inlining shows that they never run.
layout(binding = 0) uniform texture2D heights;
layout(binding = 1) uniform sampler bilinear;

float height(vec2 uv, bool perPixel) {
    if (!perPixel) {
        return textureLod(sampler2D(heights, bilinear), uv, 0.0).x;
    }
    if (uv.y < 0.0) {}
    return vec4(0.0).x + 0.0;
}

layout(location = 0) in vec2 uv;

void main() {
    gl_Position = vec4(uv, height(uv, false), 1);
}
