// Interlocked calls: a result in an expression is named for its place.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    uint previousCount;
    InterlockedAdd(count, 1u, previousCount);
    w[previousCount] = 2u;
}
