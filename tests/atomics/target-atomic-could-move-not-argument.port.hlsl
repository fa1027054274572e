// Interlocked calls: a target that the atomic could move is not its argument.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    uint index = count;
    InterlockedAdd(count, 1u, w[index]);
}
