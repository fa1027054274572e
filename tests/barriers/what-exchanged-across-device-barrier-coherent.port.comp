// Coherence: what is exchanged across a device barrier is coherent.

#version 450

layout(std430, binding = 0) coherent buffer ABlock { uint a[]; };
layout(std430, binding = 1) buffer BBlock { uint b[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    a[id.x] = 1u;
    memoryBarrierBuffer();
    barrier();
    memoryBarrierBuffer();
    b[id.x] = a[0];
}
