// Atomic counters: a counter parameter is a buffer and an offset.
RWByteAddressBuffer bins : register(u0);

void add(RWByteAddressBuffer bin, uint binOffset) {
    bin.InterlockedAdd(binOffset, 1u);
}

[numthreads(8, 1, 1)]
void main() {
    add(bins, 2 * 4);
}
