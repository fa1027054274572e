// Component i comes from the gather at offset i.
Texture2D<float> grid : register(t0);
SamplerState nearest : register(s1);
RWStructuredBuffer<float4> results : register(u2);

[numthreads(1, 1, 1)]
void main() {
    results[0] = grid.GatherRed(nearest, float2(1.0 / 3, 0.5), int2(0, 0), int2(1, 0), int2(0, 0), int2(1, 0));
}
