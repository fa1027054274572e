// Shifts and remainders: if one use of a macro needs a guard all get it.

#version 450

#define BIT(n) (1u << (n))
layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    u[0] = BIT(3) | BIT(4);
}
