// A sparse lookup is the method's overload with a status, which comes after every optional argument.
// compiler: dxil spirv
[[vk::combinedImageSampler]] Texture2D pages : register(t0);
[[vk::combinedImageSampler]] SamplerState pagesSampler : register(s0);
[[vk::combinedImageSampler]] TextureCube sky : register(t1);
[[vk::combinedImageSampler]] SamplerState skySampler : register(s1);
[[vk::combinedImageSampler]] Texture2D depths : register(t2);
[[vk::combinedImageSampler]] SamplerComparisonState depthsSampler : register(s2);

struct PSInput {
    float4 position : SV_Position;
    float3 at : TEXCOORD0;
};

float4 main(PSInput input) : SV_Target {
    float4 texel;
    uint status;
    texel = pages.Sample(pagesSampler, input.at.xy, 0, 0.0, status);
    int code = status;
    for (float level = 1.0; !CheckAccessFullyMapped(uint(code)) && level < 8.0; level++) {
        uint status2;
        texel = pages.SampleLevel(pagesSampler, input.at.xy, level, 0, status2);
        code = status2;
    }
    float4 colour = texel;
    uint status3;
    texel = pages.SampleBias(pagesSampler, input.at.xy, 0.5, 0, 2.0, status3);
    if (CheckAccessFullyMapped(status3)) colour += texel;
    uint status4;
    texel = pages.Load(int3(int2(input.at.xy), 0), 0, status4);
    if (CheckAccessFullyMapped(status4)) colour += texel;
    uint status5;
    texel = pages.GatherGreen(pagesSampler, input.at.xy, 0, status5);
    if (CheckAccessFullyMapped(status5)) colour += texel;
    uint status6;
    texel = sky.SampleGrad(skySampler, input.at, input.at, input.at, 0.0, status6);
    if (CheckAccessFullyMapped(status6)) colour += texel;
    float lit;
    uint status7;
    lit = depths.SampleCmp(depthsSampler, input.at.xy, input.at.z, (int2)1, 0.0, status7);
    if (CheckAccessFullyMapped(status7)) colour *= lit;
    return colour;
}
