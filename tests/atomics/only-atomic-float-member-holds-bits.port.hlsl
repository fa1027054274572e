// Atomics on floats: only the atomic float member holds bits.
struct C {
    uint sum;
    float other;
};
RWStructuredBuffer<C> cells : register(u0); // GLSL block B

float atomicAddSum(int index, float amount) {
    uint previousBits = 0u;
    uint expectedBits;
    do {
        expectedBits = previousBits;
        InterlockedCompareExchange(cells[index].sum, expectedBits, asuint(asfloat(expectedBits) + amount), previousBits);
    } while (previousBits != expectedBits);
    return asfloat(previousBits);
}

[numthreads(8, 1, 1)]
void main() {
    atomicAddSum(0, 1.0);
}
