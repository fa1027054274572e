// Literals in macros: a macro serves several types.

RWStructuredBuffer<uint> data : register(u0);
#define HALF(x) max(0, x / 2)

[numthreads(1, 1, 1)]
void main() {
    int i = 3;
    float f = 3;
    i = HALF(i);
    f = HALF(f) + HALF(5.0);
    data[0] = HALF(data[1]);
}
