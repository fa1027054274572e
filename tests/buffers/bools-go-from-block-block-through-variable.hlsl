// Buffers: bools go from block to block through a variable.

struct S { bool on; };
cbuffer C {
    S s;
};
RWStructuredBuffer<S> o;

[numthreads(8, 1, 1)]
void main() {
    o[0] = s;
}
