struct PSInput {
    float4 position : SV_Position;
    [[vk::location(0)]] float2 unusedUv : TEXCOORD0;
    [[vk::location(2)]] float3 normal : TEXCOORD2;
};

float4 main(PSInput input) : SV_Target {
    float4 color = float4(input.normal, 1.0);
    return color;
}
