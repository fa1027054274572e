// Shifts and remainders: a bound that is one too high needs the guard.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

layout(local_size_x = 8) in;

void main() {
    for (int i = 0; i <= 32; i++) n[0] = 1 << (i & 31);
}
