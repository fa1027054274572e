// Size queries: any other use of a size has a temporary.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);

[numthreads(8, 1, 1)]
void main() {
    uint2 tSize;
    t.GetDimensions(tSize.x, tSize.y);
    float2 size = float2(int2(tSize));
}
