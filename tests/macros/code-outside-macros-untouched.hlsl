// Literals in macros: code outside macros is untouched.

RWStructuredBuffer<uint> data : register(u0);
#define SAME(x) x

[numthreads(1, 1, 1)]
void main() {
    float f = 3;
    f = SAME(f) / 2;
}
