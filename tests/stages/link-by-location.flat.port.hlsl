struct PSInput {
    float4 position : SV_Position;
    float2 unusedUv : TEXCOORD0;
    nointerpolation float4 haze : TEXCOORD1;
};

float4 main(PSInput input) : SV_Target {
    float4 color = (float4)input.haze.x;
    return color;
}
