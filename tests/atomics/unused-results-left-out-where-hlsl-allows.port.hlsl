// Interlocked calls: unused results are left out where HLSL allows.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    InterlockedOr(count, 1u);
    InterlockedCompareStore(count, 1u, 2u);
    uint unused;
    InterlockedExchange(count, 3u, unused);
}
