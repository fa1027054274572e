// Precision: Vulkan does not hold a low-precision result.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    u[0] = countbits(u[1]) * 1000;
}
