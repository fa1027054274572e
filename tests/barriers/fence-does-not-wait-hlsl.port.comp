// Atomics and barriers: a fence does not wait.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    memoryBarrierShared();
    memoryBarrierBuffer();
    memoryBarrier();
}
