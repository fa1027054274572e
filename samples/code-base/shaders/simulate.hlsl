#include "include/motion.hlsli"

RWStructuredBuffer<Particle> particles : register(u0);

[numthreads(GROUP_SIZE, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
    if (id < frame.capacity) {
        Particle p = particles[id];
        move(p);
        p.life = advance(p.life, -1.0);
        particles[id] = p;
    }
}
