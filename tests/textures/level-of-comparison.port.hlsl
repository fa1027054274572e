// DXC takes a comparison sampler for CalculateLevelOfDetail only from Shader Model 6.8.
// compiler: rejects
[[vk::combinedImageSampler]] Texture2D shadow : register(t0);
[[vk::combinedImageSampler]] SamplerComparisonState shadowSampler : register(s0);

struct PSInput {
    float4 position : SV_Position;
    float2 uv : TEXCOORD0;
};

float main(PSInput input) : SV_Target {
    float level = shadow.CalculateLevelOfDetail(shadowSampler, input.uv);
    return level;
}
