// Atomics on floats: a float image keeps its format.
#version 460
#extension GL_EXT_shader_atomic_float : enable
layout(local_size_x = 8) in;
layout(binding = 0, r32f) uniform image2D heat;

void main() {
    imageAtomicAdd(heat, ivec2(1, 2), 1.0);
}
