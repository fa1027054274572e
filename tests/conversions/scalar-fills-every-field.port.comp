// Flat casts: a scalar fills every field.

#version 450

struct S {
    uint a;
    vec2 b[2];
};

layout(local_size_x = 8) in;

void main() {
    S s = S(0u, vec2[2](vec2(0.0), vec2(0.0)));
}
