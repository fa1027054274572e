// Atomic counters: the counters of a binding share a buffer.
RWByteAddressBuffer counters : register(u1);

// The byte offset of each counter.
static const uint hits = 0u;
static const uint misses = 8u;

[numthreads(8, 1, 1)]
void main() {
    uint a;
    counters.InterlockedAdd(hits, 1u, a);
    uint previousMisses;
    counters.InterlockedAdd(misses, -1, previousMisses);
    uint b = previousMisses - 1u;
}
