// A fragment shader whose name matches no other file's links with every vertex shader that fits. What only one of those
// writes moves to the end.
// atomport: link-without-names.skinned.vert link-without-names.lit.frag
// compiler: dxil spirv

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    [[vk::location(0)]] float2 uv : TEXCOORD0;
    [[vk::location(2)]] float3 normal : TEXCOORD2;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = input.corner;
    output.uv = input.corner.xy;
    output.normal = input.corner.xyz;
    return output;
}
