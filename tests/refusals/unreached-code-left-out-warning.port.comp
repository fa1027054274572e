// Code that cannot be ported: unreached code is left out with a warning.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

layout(local_size_x = 1) in;

void main() {
    data[0] = 1u;
}
