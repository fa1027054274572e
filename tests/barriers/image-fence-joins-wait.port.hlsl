// Barriers: a fence and a wait are joined.

[numthreads(8, 1, 1)]
void main() {
    DeviceMemoryBarrierWithGroupSync();
}
