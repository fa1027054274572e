// Barriers: a fence and a wait are joined.
groupshared uint s;

[numthreads(8, 1, 1)]
void main() {
    GroupMemoryBarrierWithGroupSync();
}
