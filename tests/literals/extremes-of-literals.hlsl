// The min, max or clamp of integer literals is a literal, and is compared as a signed number of 64 bits. Small ones stay.
RWStructuredBuffer<uint> results : register(u0);

[numthreads(1, 1, 1)]
void main() {
    results[0] = min(0xFFFFFFFF, 0x80000000) >= -1;
    results[1] = max(-1, 0x80000000);
    results[2] = clamp(-5, 2, 0x80000000);
    results[3] = max(3, 4) * 2;
}
