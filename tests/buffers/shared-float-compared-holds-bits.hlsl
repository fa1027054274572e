// Buffers: a shared float that is compared holds bits.

groupshared float g;

[numthreads(8, 1, 1)]
void main() {
    g = 1;
    InterlockedCompareStoreFloatBitwise(g, 1, 2);
}
