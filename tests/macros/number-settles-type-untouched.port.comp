// Literals in macros: a number that settles the type is untouched.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

#define HALF(x) (x / 2.0)
#define LOW(x) (x & 1u)

layout(local_size_x = 1) in;

void main() {
    float f = HALF(data[0]) + LOW(data[1]);
}
