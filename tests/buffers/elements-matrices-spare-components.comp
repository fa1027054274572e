// Blocks: elements and matrices get spare components.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer A { uvec3 points[]; };
layout(binding = 1) buffer B {
    mat3 turn;
    vec3 axis;
} b;

void main() {
    points[0] = points[1];
    b.axis = b.turn * b.turn[1];
}
