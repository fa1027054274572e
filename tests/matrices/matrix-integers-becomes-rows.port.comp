// Matrices that GLSL lacks: a matrix of integers becomes rows.

#version 450

layout(local_size_x = 8) in;

void main() {
    ivec3 m[2];
    m[1][2] = 4;
}
