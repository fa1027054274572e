// Shifts and remainders: an unknown count wraps.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    u[0] = 1u << u[1];
    u[2] >>= 33;
}
