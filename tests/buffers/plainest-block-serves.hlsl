// Buffers: the plainest block serves.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    u[0] = 1;
}
