// Size queries: a size is written directly to its local.
[[vk::combinedImageSampler]] Texture2D t : register(t0);
[[vk::combinedImageSampler]] SamplerState tSampler : register(s0);

[numthreads(8, 1, 1)]
void main() {
    int2 size;
    uint levelCount;
    t.GetDimensions(2, size.x, size.y, levelCount);
}
