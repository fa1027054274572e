#version 450

// The old value of an Interlocked call is the result of the GLSL function.
// atomport:
// atomport es: --target es
layout(std430, binding = 0) buffer FlagsBlock { uint flags[]; };

layout(local_size_x = 1) in;

void main() {
    uint old = atomicXor(flags[0], 6u);
    flags[1] = old;
}
