// Lookups: a gather names its channel unless red.

#version 450

layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;
layout(std430, binding = 2) buffer OBlock { vec4 o[]; };

layout(local_size_x = 8) in;

void main() {
    vec2 p = vec2(0.0);
    o[0] = textureGather(sampler2D(t, s), p) + textureGather(sampler2D(t, s), p, 2);
}
