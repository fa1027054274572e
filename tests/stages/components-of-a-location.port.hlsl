// The variables that share a location are one vector. An output's components that none of them has are zero.

struct VSInput {
    float4 place_size : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    float4 uv_fade : TEXCOORD0;
    nointerpolation uint2 kind : TEXCOORD1;
};

VSOutput main(VSInput input, uint vertexIndex : SV_VertexID) {
    VSOutput output;
    output.kind = 0u;
    output.position = float4(input.place_size.xyz * input.place_size.w, 1.0);
    output.uv_fade.xy = input.place_size.xy;
    output.uv_fade.w = input.place_size.w;
    output.uv_fade[2] = input.place_size[int(vertexIndex) % 3];
    output.kind.y = 3u;
    return output;
}
