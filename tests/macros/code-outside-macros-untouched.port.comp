// Literals in macros: code outside macros is untouched.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

#define SAME(x) x

layout(local_size_x = 1) in;

void main() {
    float f = 3.0;
    f = SAME(f) / 2.0;
}
