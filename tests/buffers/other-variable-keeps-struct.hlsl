// Blocks on the way back: any other use leaves the buffer alone.

struct S {
    uint a;
    uint b;
};
RWStructuredBuffer<S> s : register(u0);

[numthreads(1, 1, 1)]
void main() {
    S other;
    s[0].a = 1;
}
