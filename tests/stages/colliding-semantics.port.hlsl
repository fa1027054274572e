// Names that differ only in case, or in their block, get different semantics.
// atomport: --target opengl

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    float2 Shade : SHADE;
    float depth : DEPTH; float depth2 : DEPTH_2_;
    float2 shade : SHADE_2_;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = input.corner;
    output.shade = input.corner.xy;
    output.Shade = input.corner.zw;
    output.depth2 = input.corner.x;
    output.depth = input.corner.y;
    return output;
}
