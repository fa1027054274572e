// Combined samplers: what is only fetched has no sampler.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform sampler2DMS map;

void main() {
    colour = texelFetch(map, ivec2(1, 2), 3);
}
