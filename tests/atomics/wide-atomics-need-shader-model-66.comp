// Interlocked calls: wide atomics need Shader Model 6.6.
// atomport: --shader-model 6.5
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
#extension GL_EXT_shader_atomic_int64 : enable
layout(local_size_x = 1) in;
layout(binding = 0) buffer B {
    int low;
    uint64_t keys[];
} b;

void main() {
    atomicAdd(b.keys[0], 1ul);
}
