// GLSL entry points: a struct varying is split and assigned whole.
struct S {
    float a;
    float2 b;
};

struct VSOutput {
    float4 position : SV_Position;
    [[vk::location(0)]] float f : TEXCOORD0;
    [[vk::location(3)]] float s_a : TEXCOORD3;
    [[vk::location(4)]] float2 s_b : TEXCOORD4;
};

VSOutput main() {
    VSOutput output;
    output.position = 0;
    output.f = 0;
    output.s_a = 1.0;
    output.s_b = (float2)2;
    return output;
}
