// Matrix order: a struct loses its matrix order.

#version 450

struct S { mat2 m; };

layout(local_size_x = 8) in;

void main() {
    S s;
}
