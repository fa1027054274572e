// Resources as values: a field with one resource does not branch.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;
struct S { RWStructuredBuffer<uint> to; };

[numthreads(8, 1, 1)]
void main() {
    S s;
    s.to = b;
    s.to[0] = 1;
}
