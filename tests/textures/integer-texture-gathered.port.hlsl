// Lookups: an integer texture is gathered.
[[vk::combinedImageSampler]] Texture2D<uint4> t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);
static float2 p;

float4 main() : SV_Target {
    float4 colour = 0;
    uint2 tSize;
    t.GetDimensions(tSize.x, tSize.y);
    float2 corner = (floor(p * tSize) + 1.0) / tSize;
    uint4 id = uint4(t.GatherRed(tSampler, corner).w, t.GatherGreen(tSampler, corner).w, t.GatherBlue(tSampler, corner).w, t.GatherAlpha(tSampler, corner).w);
    return colour;
}
