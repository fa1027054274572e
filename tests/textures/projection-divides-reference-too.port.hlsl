// Lookups: a projection divides the reference too.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerComparisonState tSampler : register(s0);
static float4 p;

float4 main() : SV_Target {
    float4 colour;
    colour.x = t.SampleCmp(tSampler, p.xy / p.w, p.z / p.w);
    return colour;
}
