// Atomics on floats: an exchange alone leaves floats.
#version 460
#extension GL_EXT_shader_atomic_float : enable
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { float sums[]; };

void main() {
    float old = atomicExchange(sums[0], 1.0);
}
