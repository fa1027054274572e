// Resources as values: a resource stays itself.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
layout(std430, binding = 1) buffer BBlock { uint b[]; };

layout(local_size_x = 8) in;

void main() {
    a[0] = b[0];
}
