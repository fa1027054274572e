// Paired samplers: a sampler that serves another texture stays apart.

#version 450

layout(binding = 1) uniform texture2D t;
layout(binding = 1) uniform sampler s;
layout(binding = 0) uniform texture2D other;

layout(local_size_x = 8) in;

void main() {
    vec4 c = textureLod(sampler2D(t, s), vec2(0.0), 0.0) + textureLod(sampler2D(other, s), vec2(0.0), 0.0);
}
