#include "common.hlsli"

Texture2D<float4> albedo : register(t1);
SamplerState smooth : register(s2);

struct Varyings {
    float4 position : SV_Position;
    float2 uv : TEXCOORD0;
};

Varyings vertexMain(float3 position : POSITION, uint index : SV_VertexID) {
    Varyings result = (Varyings)0;
    result.position = mul(float4(position, 1.0), transform);
    result.uv = float2(index & 1, index >> 1) * scale;
    return result;
}

float4 pixelMain(Varyings input) : SV_Target {
    float4 colour = albedo.Sample(smooth, input.uv);
    clip(colour.a - 0.5);
    return colour * fmod(input.position.x, 2);
}
