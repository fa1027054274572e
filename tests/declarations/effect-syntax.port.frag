#version 450

// Annotations, state blocks, effect objects and techniques are skipped, as in DXC. A technique does not hide the entry point.
const float Exposure = 2.0;
const float Bias = 0.5, Floor = 0.25;

layout(binding = 0) uniform texture2D scene;
layout(binding = 1) uniform sampler smooth_;

layout(std140, binding = 2) uniform Look {
    vec4 tint;
};
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = max(texture(sampler2D(scene, smooth_), uv) * tint * Exposure + Bias, Floor);
}
