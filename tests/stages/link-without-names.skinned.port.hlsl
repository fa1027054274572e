struct VSInput { float4 corner : TEXCOORD0; };

struct VSOutput {
    float4 position : SV_Position;
    [[vk::location(0)]] float2 uv : TEXCOORD0;
    [[vk::location(2)]] float3 normal : TEXCOORD2;
    [[vk::location(1)]] float4 weights : TEXCOORD1;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = input.corner;
    output.uv = input.corner.xy;
    output.weights = input.corner.wzyx;
    output.normal = input.corner.xyz;
    return output;
}
