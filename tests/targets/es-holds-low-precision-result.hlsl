// Precision: ES holds a low precision result.
// atomport: --target es

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    u[0] = countbits(u[1]) * 1000;
}
