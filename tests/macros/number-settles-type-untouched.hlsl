// Literals in macros: a number that settles the type is untouched.

RWStructuredBuffer<uint> data : register(u0);
#define HALF(x) (x / 2.0)
#define LOW(x) (x & 1)

[numthreads(1, 1, 1)]
void main() {
    float f = HALF(data[0]) + LOW(data[1]);
}
