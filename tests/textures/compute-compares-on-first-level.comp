// Lookups: without derivatives the first level is read.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform sampler2DShadow t;
vec4 p;

void main() {
    p.x = texture(t, p.xyz);
}
