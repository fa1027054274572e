// Assignments: independent sides are untouched.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

layout(local_size_x = 1) in;

void main() {
    uint i = 0u, j = 0u;
    data[i++] = j++;
}
