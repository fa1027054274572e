struct PSInput {
    float4 position : SV_Position;
    [[vk::location(0)]] float2 unusedUv : TEXCOORD0;
    [[vk::location(1)]] float4 haze : TEXCOORD1;
    [[vk::location(2)]] float3 unusedNormal : TEXCOORD2;
    [[vk::location(4)]] float4 albedo : TEXCOORD4;
    float clipDistance : SV_ClipDistance;
};

float4 main(PSInput input) : SV_Target {
    float4 color = float4(input.albedo.xyz, input.haze.x * input.clipDistance);
    return color;
}
