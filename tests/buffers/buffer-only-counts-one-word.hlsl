// Buffers: a buffer that only counts is one word.

RWStructuredBuffer<uint> hits;
RWStructuredBuffer<uint> bins;

[numthreads(8, 1, 1)]
void main() {
    InterlockedAdd(hits[0], 1);
    InterlockedAdd(bins[0], 1);
    bins[1] = 0;
}
