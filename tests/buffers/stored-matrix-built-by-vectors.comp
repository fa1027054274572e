// Stored values: a matrix is built vector by vector unless it reads the buffer.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0, std140) buffer B {
    mat2 m;
    float x;
} b;

void main() {
    b.m = mat2(1.0, 2.0, 3.0, 4.0);
}
