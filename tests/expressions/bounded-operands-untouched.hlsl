// Shifts and remainders: bounded operands are untouched.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    for (int i = 0; i < 32; i++) n[i % 4] = 1 << i;
    uint low = id.x & 7;
    n[5] = 1 << low * 4;
}
