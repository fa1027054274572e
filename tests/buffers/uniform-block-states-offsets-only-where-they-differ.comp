// Blocks: a uniform block states offsets only where they differ.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform A {
    float x;
    vec3 y;
};
layout(binding = 1) uniform B {
    vec3 v;
    float w;
};
layout(binding = 2) uniform C {
    float p;
    vec2 q;
} c;

void main() {}
