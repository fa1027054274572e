// Interlocked calls: a local assigned within an expression receives the result.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
groupshared uint count;

[numthreads(8, 1, 1)]
void main() {
    uint t;
    InterlockedAdd(count, 1u, t);
    if (t < 4u) w[t] = 1u;
}
