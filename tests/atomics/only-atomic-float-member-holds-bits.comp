// Atomics on floats: only the atomic float member holds bits.
#version 460
#extension GL_EXT_shader_atomic_float : enable
layout(local_size_x = 8) in;
struct C {
    float sum;
    float other;
};
layout(binding = 0) buffer B { C cells[]; };

void main() {
    atomicAdd(cells[0].sum, 1.0);
}
