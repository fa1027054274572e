// Interlocked calls: memory is written only after the fence that acquires.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    uint currentW;
    InterlockedOr(w[0], 0u, currentW);
    DeviceMemoryBarrier();
    w[1] = currentW;
}
