// Combined samplers: texture and sampler keep the binding.
[[vk::combinedImageSampler]] Texture2D map : register(t3);
[[vk::combinedImageSampler]] SamplerState mapSampler : register(s3);

float4 main() : SV_Target {
    float4 colour = map.Sample(mapSampler, float2(0.0, 1.0));
    return colour;
}
