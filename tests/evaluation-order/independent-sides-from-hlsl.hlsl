// Assignments: independent sides are untouched.

RWStructuredBuffer<uint> data : register(u0);

[numthreads(1, 1, 1)]
void main() {
    uint i = 0u, j = 0u;
    data[i++] = j++;
}
