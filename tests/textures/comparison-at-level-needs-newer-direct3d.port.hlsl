// Lookups: a comparison at a level needs a newer Direct3D.
// compiler: spirv
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerComparisonState tSampler : register(s0);
static float4 p;

float4 main() : SV_Target {
    float4 colour;
    colour.x = t.SampleCmpLevel(tSampler, p.xy, 0.5, 2.0);
    return colour;
}
