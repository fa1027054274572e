// Atomics and barriers: compare comes before value.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    InterlockedCompareStore(u[0], 1, 2);
}
