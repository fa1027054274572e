// Barriers: two waits stay two.
groupshared uint s;

[numthreads(8, 1, 1)]
void main() {
    GroupMemoryBarrierWithGroupSync();
    GroupMemoryBarrierWithGroupSync();
}
