// Atomics and barriers: compare comes before value.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    atomicCompSwap(u[0], 1u, 2u);
}
