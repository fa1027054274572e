// Shifts and remainders: a sum is set off from its mask.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    u[0] = 1u << u[1] + 1;
}
