// A quotient or remainder by zero is all ones. A divisor that is a constant needs no guard.
// atomport: --exact
RWStructuredBuffer<uint> cells : register(u0);

[numthreads(1, 1, 1)]
void main() {
    uint zero = cells[0];
    uint2 quotients = uint2(9, 9) / uint2(zero, 2);
    cells[0] = quotients.x;
    cells[1] = quotients.y;
    cells[2] %= zero;
    cells[3] = cells[3] / 4 + (int)cells[3] % ((int)zero - 4);
}
