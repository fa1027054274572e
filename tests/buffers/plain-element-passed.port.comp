// Writes to split members: a plain element is passed as it is.

#version 450

layout(std430, binding = 0) buffer FBlock { float f[]; };

void twice(inout float x) {
    x *= 2.0;
}

layout(local_size_x = 8) in;

void main() {
    twice(f[0]);
}
