// Lookups: a rectangle is addressed in texels.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);
static float2 p;

float4 main() : SV_Target {
    uint2 tSize;
    t.GetDimensions(tSize.x, tSize.y);
    float4 colour = t.Sample(tSampler, p / tSize);
    return colour;
}
