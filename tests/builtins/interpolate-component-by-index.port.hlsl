// DXC interpolates only a whole input.

struct PSInput {
    float4 position : SV_Position;
    float4 weights : TEXCOORD0;
    nointerpolation int chosen : TEXCOORD1;
};

float main(PSInput input) : SV_Target {
    float weight = EvaluateAttributeCentroid(input.weights)[input.chosen];
    return weight;
}
