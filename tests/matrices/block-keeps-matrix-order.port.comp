// Matrix order: a block keeps its matrix order.

#version 450

layout(std140, row_major, binding = 0) uniform C {
    mat4 a;
    layout(column_major) mat4 b;
};

layout(local_size_x = 8) in;

void main() {}
