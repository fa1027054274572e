// Atomics on floats: a sum of floats loops on the bits.
RWStructuredBuffer<uint> sums : register(u0); // GLSL block B

float atomicAddSums(int index, float amount) {
    uint previousBits = 0u;
    uint expectedBits;
    do {
        expectedBits = previousBits;
        InterlockedCompareExchange(sums[index], expectedBits, asuint(asfloat(expectedBits) + amount), previousBits);
    } while (previousBits != expectedBits);
    return asfloat(previousBits);
}

[numthreads(8, 1, 1)]
void main() {
    atomicAddSums(0, 1.0);
    sums[2] = asuint(atomicAddSums(1, asfloat(sums[3])));
}
