// Lookups: a fetch takes its level in the coordinate.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);
static float4 p;

[numthreads(8, 1, 1)]
void main() {
    p = t.Load(int3(1, 2, 3)) + t.GatherGreen(tSampler, p.xy);
}
