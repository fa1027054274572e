// Direct3D matches registers, so each fragment shader declares what it skips, as wide as it is written. An input that two of
// them interpolate differently gets a register of its own.
// atomport: link-by-location.lit.frag link-by-location.flat.frag
// compiler: dxil spirv

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    [[vk::location(0)]] float2 uv : TEXCOORD0;
    [[vk::location(1)]] float4 fog : TEXCOORD1;
    [[vk::location(2)]] float3 normal : TEXCOORD2;
    [[vk::location(4)]] float4 tint : TEXCOORD4;
    float clipDistance : SV_ClipDistance;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.fog = 0;
    output.position = input.corner;
    output.clipDistance = input.corner.y;
    output.tint = input.corner;
    output.uv = input.corner.xy;
    output.fog.x = input.corner.z;
    output.normal = input.corner.xyz;
    return output;
}
