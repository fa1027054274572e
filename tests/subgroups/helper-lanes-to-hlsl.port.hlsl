// Direct3D takes helper invocations into subgroup operations only on request, from Shader Model 6.7.
// atomport:
// atomport included: --shader-model 6.7

struct PSInput {
    float4 position : SV_Position;
    float depth : TEXCOORD0;
};

float main(PSInput input) : SV_Target {
    float slope = ddx(input.depth / WaveActiveMax(input.depth));
    return slope;
}
