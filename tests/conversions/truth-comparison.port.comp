// Conversions: truth is a comparison.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    if (u[0] != 0u && u[1] == 0u) u[2] = 1u;
}
