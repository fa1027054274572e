// Assignments: HLSL evaluates the value first.

RWStructuredBuffer<uint> data : register(u0);

[numthreads(1, 1, 1)]
void main() {
    uint i = 0;
    data[i++] = i;
}
