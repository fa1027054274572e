// Lookups: without derivatives the first level is read.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);
static float4 p;

[numthreads(8, 1, 1)]
void main() {
    p = t.SampleLevel(tSampler, p.xy, 0.0);
}
