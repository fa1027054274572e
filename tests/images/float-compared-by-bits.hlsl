// Images: a float is compared by its bits.

RWBuffer<float> b;

[numthreads(8, 1, 1)]
void main() {
    float old;
    InterlockedCompareExchangeFloatBitwise(b[0], 1, 2, old);
}
