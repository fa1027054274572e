#version 450

// A barrier that waits publishes buffers before the wait and acquires them after it. Shared memory needs no second fence.
layout(std430, binding = 0) coherent buffer CellsBlock { uint cells[]; };
shared uint tile[8];

layout(local_size_x = 8) in;

void main() {
    uint i = gl_LocalInvocationIndex;
    cells[i] = i;
    memoryBarrierBuffer();
    barrier();
    memoryBarrierBuffer();
    tile[i] = cells[7u - i];
    memoryBarrier();
    barrier();
    memoryBarrier();
    cells[i] = tile[i ^ 1u];
    barrier();
    tile[i] = 0u;
    memoryBarrierShared();
    cells[i] += 1u;
    memoryBarrierBuffer();
    cells[i] *= 2u;
    memoryBarrier();
}
