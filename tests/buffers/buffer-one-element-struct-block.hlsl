// Blocks on the way back: a buffer of one element is its struct's block.

struct S {
    uint a;
    uint b;
};
RWStructuredBuffer<S> s : register(u0);

[numthreads(1, 1, 1)]
void main() {
    s[0].a = s[0].b;
}
