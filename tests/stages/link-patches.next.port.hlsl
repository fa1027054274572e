struct DSInput {
    float4 position : SV_Position;
    [[vk::location(0)]] float3 corner : TEXCOORD0;
    [[vk::location(1)]] float2 unusedUv : TEXCOORD1;
};

struct DSConstants {
    float tessLevelOuter[3] : SV_TessFactor;
    float tessLevelInner : SV_InsideTessFactor;
    [[vk::location(2)]] float unusedBend : TEXCOORD2;
    [[vk::location(3)]] float twist : TEXCOORD3;
};

struct DSOutput { float4 position : SV_Position; };

[domain("tri")]
DSOutput main(DSConstants constants, OutputPatch<DSInput, 4> input, float3 tessCoord : SV_DomainLocation) {
    DSOutput output;
    output.position = float4(mul(tessCoord, float3x3(input[0].corner, input[1].corner, input[2].corner)), constants.twist);
    return output;
}
