#version 450

// Shader Model 6.8's Barrier says by flags what the older barriers say by name.
layout(std430, binding = 0) coherent buffer CellsBlock { uint cells[]; };
shared uint tile[8];

layout(local_size_x = 8) in;

void main() {
    uint lane = gl_LocalInvocationIndex;
    tile[lane] = cells[lane];
    barrier();
    cells[lane] = tile[7u - lane];
    groupMemoryBarrier();
    barrier();
    groupMemoryBarrier();
    tile[lane] = cells[7u - lane];
    memoryBarrierBuffer();
    memoryBarrier();
    barrier();
    memoryBarrier();
    cells[lane] = tile[7u - lane];
}
