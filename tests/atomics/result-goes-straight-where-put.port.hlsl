// Interlocked calls: a result goes straight to where it is put.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    uint before;
    InterlockedXor(w[0], 1u, before);
    InterlockedAdd(count, before, w[1]);
}
