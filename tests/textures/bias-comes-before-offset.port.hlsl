// Lookups: a bias comes before an offset.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);
static float4 p;

float4 main() : SV_Target {
    float4 colour = t.SampleBias(tSampler, p.xy, 0.5, int2(1, 2));
    return colour;
}
