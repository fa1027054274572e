// Interlocked calls: a raw wide maximum refuses SPIR-V.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
#extension GL_EXT_shader_atomic_int64 : enable
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    int low;
    uint64_t keys[];
} b;

void main() {
    atomicMax(b.keys[0], 1ul);
}
