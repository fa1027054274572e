// lerp gives its ends exactly where they are equal, and f32tof16 rounds toward zero.
// atomport: --exact
StructuredBuffer<float> inputs : register(t0);
RWStructuredBuffer<uint> results : register(u1);

[numthreads(1, 1, 1)]
void main() {
    results[0] = asuint(lerp(inputs[0], inputs[0], inputs[1])) - asuint(inputs[0]);
    uint3 halves = f32tof16(float3(inputs[2], inputs[3], inputs[4]));
    for (int i = 0; i < 3; i++) {
        results[i + 1] = halves[i];
    }
}
