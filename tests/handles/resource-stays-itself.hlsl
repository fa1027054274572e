// Resources as values: a resource stays itself.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main() {
    a[0] = b[0];
}
