// GLSL entry points: stages ported alone have the same fields in the same order.
struct V {
    float4 position : SV_Position;
    nointerpolation int a : TEXCOORD0;
    float2 b : TEXCOORD1;
};

float4 main(V v) : SV_Target {
    float4 c = v.b.xyxy;
    return c;
}
