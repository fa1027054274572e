// Shifts and remainders: an unknown count wraps.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    u[0] = 1u << (u[1] & 31u);
    u[2] >>= 33 & 31;
}
