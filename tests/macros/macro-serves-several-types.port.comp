// Literals in macros: a macro serves several types.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

#define HALF(x) max(0, x / 2)

layout(local_size_x = 1) in;

void main() {
    int i = 3;
    float f = 3.0;
    i = HALF(i);
    f = HALF(f) + HALF(5.0);
    data[0] = HALF(data[1]);
}
