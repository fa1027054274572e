// Blocks: push constants keep their offsets.
#version 460
layout(local_size_x = 8) in;
layout(push_constant) uniform Push {
    float taps[2];
    vec4 tint;
} push;

void main() {}
