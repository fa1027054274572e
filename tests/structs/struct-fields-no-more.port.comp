// Empty structs: a struct with fields gets no more.

#version 450

struct S { int a; };

layout(local_size_x = 8) in;

void main() {
    S s;
}
