// Shifts and remainders: if one use of a macro needs a guard all get it.

#version 450

#define BIT(n) (1u << ((n) & 31u))
layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    int i = int(u[2]);
    u[0] = BIT(3u) | BIT(u[1]) | BIT(uint(i));
}
