#version 450

// Component i comes from the gather at offset i.
layout(binding = 0) uniform texture2D grid;
layout(binding = 1) uniform sampler nearest;
layout(std430, binding = 2) buffer ResultsBlock { vec4 results[]; };

layout(local_size_x = 1) in;

void main() {
    results[0] = vec4(textureGatherOffset(sampler2D(grid, nearest), vec2(1.0 / 3.0, 0.5), ivec2(0, 0)).x, textureGatherOffset(sampler2D(grid, nearest), vec2(1.0 / 3.0, 0.5), ivec2(1, 0)).y, textureGatherOffset(sampler2D(grid, nearest), vec2(1.0 / 3.0, 0.5), ivec2(0, 0)).z, textureGatherOffset(sampler2D(grid, nearest), vec2(1.0 / 3.0, 0.5), ivec2(1, 0)).w);
}
