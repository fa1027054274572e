// Lookups: without derivatives the first level is read.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerComparisonState tSampler : register(s0);
static float4 p;

[numthreads(8, 1, 1)]
void main() {
    p.x = t.SampleCmpLevelZero(tSampler, p.xy, p.z);
}
