// A sampler that both compares and filters is declared twice, and so is a parameter. One that does either stays single.

struct PSInput {
    float4 position : SV_Position;
    float3 place : TEXCOORD0;
};

Texture2D depth : register(t0);
SamplerState states[4] : register(s1);
[[vk::binding(1)]] SamplerComparisonState statesComparison[4] : register(s5);
SamplerState plain : register(s0, space1);
static PSInput input;

float shadow(SamplerComparisonState state) {
    return depth.SampleCmp(state, input.place.xy, input.place.z);
}

float4 both(SamplerState state, SamplerComparisonState stateComparison) {
    return depth.Sample(state, input.place.xy) * shadow(stateComparison);
}

float width(SamplerState unused) {
    uint2 depthSize;
    depth.GetDimensions(depthSize.x, depthSize.y);
    return float(int2(depthSize).x);
}

float4 main(PSInput stageInput) : SV_Target {
    input = stageInput;
    float4 colour = depth.Sample(states[0], input.place.xy) * shadow(statesComparison[1]) + both(states[2], statesComparison[2]);
    colour += depth.Sample(plain, input.place.xy) / width(states[3]) * width(plain);
    return colour;
}
