// gl_PrimitiveShadingRateEXT is SV_ShadingRate.

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    uint shadingRate : SV_ShadingRate;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = input.corner;
    output.shadingRate = 1 | 4;
    return output;
}
