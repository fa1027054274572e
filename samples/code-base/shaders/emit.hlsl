#include "include/particle.hlsli"

RWStructuredBuffer<Particle> particles : register(u0);
RWStructuredBuffer<uint> alive : register(u1);

[numthreads(GROUP_SIZE, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
    uint slot;
    InterlockedAdd(alive[0], 1, slot);
    if (slot < frame.capacity) {
        particles[slot].position = 0;
        particles[slot].life = 2;
        particles[slot].velocity = float3(cos(id), 4, sin(id));
        particles[slot].size = packSize(3);
    }
}
