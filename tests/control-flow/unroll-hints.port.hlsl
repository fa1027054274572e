// [unroll] stays only on the loops that DXC can count.
cbuffer Settings : register(b0) { uint taps; };
RWStructuredBuffer<uint> sums : register(u1); // GLSL block Sums
#if defined(__spirv__) && !defined(ROUNDS)
[[vk::constant_id(0)]] const uint ROUNDS = 2u;
#elif !defined(ROUNDS)
static const uint ROUNDS = 2u;
#endif
static const uint STEPS = ROUNDS * 2u;
static const int RADIUS = 2;

[numthreads(1, 1, 1)]
void main() {
    [unroll] for (int x = -RADIUS; x <= RADIUS; x++) sums[x + RADIUS]++;
    [unroll] for (uint gap = 8u; gap > 0u; gap >>= 1) sums[gap]++;
    [unroll] for (float t = 0.0; t < 1.0; t += 0.5) sums[uint(t * 4.0)]++;

    for (uint i = 0u; i < taps; i++) sums[i]++;
    [unroll] for (uint i = 0u; i < STEPS; i++) sums[i]++;
    for (uint i = 0u; i < 8u; i++) i += sums[i];
    for (uint i = 0u; i < 5000u; i++) sums[i]++;
    while (sums[0] < 9u) sums[0]++;
}
