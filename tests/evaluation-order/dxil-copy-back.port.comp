#version 450

// DXC copies arguments back from left to right, and GLSL in any order, so one that overlaps an earlier one is copied by a statement.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

void both(out uint first, out uint second) { second = 2u; first = 1u; }
void mixed(out float first, out uint second) { second = 4u; first = 3.0; }

layout(local_size_x = 1) in;

void main() {
    uint one;
    uint second;
    both(one, second);
    one = second;
    results[0] = one;
    float first;
    uint second2;
    mixed(first, second2);
    one = uint(first);
    one = second2;
    results[1] = one;

    uvec2 apart;
    both(apart.x, apart.y);
    results[2] = apart.x * 10u + apart.y;
}
