// Resources as values: a handle that is never set is an error.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;
struct S { RWStructuredBuffer<uint> to; };

[numthreads(8, 1, 1)]
void main() {
    S s;
    s.to[0] = 1;
}
