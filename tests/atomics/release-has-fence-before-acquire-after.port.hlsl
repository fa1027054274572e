// Interlocked calls: a release has its fence before and an acquire after.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    DeviceMemoryBarrier();
    uint unused;
    InterlockedExchange(w[0], 1u, unused);
    uint seen;
    InterlockedOr(count, 0u, seen);
    GroupMemoryBarrier();
}
