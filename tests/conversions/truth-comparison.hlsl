// Conversions: truth is a comparison.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    if (u[0] && !u[1]) u[2] = 1;
}
