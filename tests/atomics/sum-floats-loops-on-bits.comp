// Atomics on floats: a sum of floats loops on the bits.
#version 460
#extension GL_EXT_shader_atomic_float : enable
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { float sums[]; };

void main() {
    atomicAdd(sums[0], 1.0);
    sums[2] = atomicAdd(sums[1], sums[3]);
}
