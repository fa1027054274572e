// Reassigned resources: a straight line needs no branch.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main() {
    RWStructuredBuffer<uint> h = a;
    h[0] = 1;
    h = b;
    h[0] = 2;
}
