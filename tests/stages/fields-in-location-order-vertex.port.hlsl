// GLSL entry points: stages ported alone have the same fields in the same order.

struct VSOutput {
    float4 position : SV_Position;
    nointerpolation int a : TEXCOORD0;
    float2 b : TEXCOORD1;
};

VSOutput main() {
    VSOutput output;
    output.a = 0;
    output.b = 0;
    output.position = (float4)1;
    return output;
}
