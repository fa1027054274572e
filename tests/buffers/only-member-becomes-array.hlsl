// Blocks on the way back: an only member becomes the array.

struct S { uint a; };
RWStructuredBuffer<S> s : register(u0);

[numthreads(1, 1, 1)]
void main() {
    uint n, stride;
    s.GetDimensions(n, stride);
    s[0].a = s[n - 1].a;
}
