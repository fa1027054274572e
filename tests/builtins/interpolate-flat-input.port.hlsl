// DXIL refuses to interpolate a flat input, which has one value anyway.

struct PSInput {
    float4 position : SV_Position;
    nointerpolation float2 cell : TEXCOORD0;
    float shade : TEXCOORD1;
};

float2 main(PSInput input) : SV_Target {
    float2 colour = input.cell * EvaluateAttributeCentroid(input.shade);
    return colour;
}
