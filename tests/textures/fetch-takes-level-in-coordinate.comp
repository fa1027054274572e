// Lookups: a fetch takes its level in the coordinate.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform sampler2D t;
vec4 p;

void main() {
    p = texelFetch(t, ivec2(1, 2), 3) + textureGather(t, p.xy, 1);
}
