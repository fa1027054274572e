// Interlocked calls: the call changes a result's sign unless it compares.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    int a;
    InterlockedAdd(count, 1u, a);
    uint previousCount;
    InterlockedMin(count, 1u, previousCount);
    int b = int(previousCount);
}
