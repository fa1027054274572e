// Atomics on floats: a float image keeps its format.
RWTexture2D<float> heat : register(u0);

float atomicAddHeat(int2 texel, float amount) {
    float previous = 0.0;
    float expected;
    do {
        expected = previous;
        InterlockedCompareExchangeFloatBitwise(heat[texel], expected, expected + amount, previous);
    } while (asuint(previous) != asuint(expected));
    return previous;
}

[numthreads(8, 1, 1)]
void main() {
    atomicAddHeat(int2(1, 2), 1.0);
}
