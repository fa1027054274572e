// GLSL has no textureLod for these shadow samplers, and gradients of zero stand in for it. Every Shader Model has that.
// atomport: --shader-model 5.0
Texture2DArray cascades : register(t0);
SamplerComparisonState cascadesSampler : register(s0);
TextureCube lamp : register(t1);
SamplerComparisonState lampSampler : register(s1);

struct PSInput {
    float4 position : SV_Position;
    float4 place : TEXCOORD0;
};

static const float3 FLAT = (float3)0.0;

float main(PSInput input) : SV_Target {
    float light = cascades.SampleCmpLevelZero(cascadesSampler, input.place.xyz, input.place.w, int2(1, 0));
    light *= lamp.SampleCmpLevelZero(lampSampler, input.place.xyz, input.place.w);
    light *= lamp.SampleCmp(lampSampler, input.place.xyz, input.place.w);
    return light;
}
