// Assignments: HLSL evaluates the value first.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

layout(local_size_x = 1) in;

void main() {
    uint i = 0u;
    uint value = i;
    data[i++] = value;
}
