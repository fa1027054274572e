// HLSL has no modifier beside nointerpolation, so the sample's index keeps the rate.

struct PSInput {
    float4 position : SV_Position;
    nointerpolation int layer : TEXCOORD0;
    nointerpolation float weight : TEXCOORD1;
};

float4 main(PSInput input, uint sampleId : SV_SampleIndex, uint sampleMask : SV_Coverage) : SV_Target {
    int perSample = int(sampleId);
    float4 color = float4(input.layer, input.weight, int(sampleMask), 1.0);
    return color;
}
