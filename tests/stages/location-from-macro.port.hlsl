// GLSL entry points: a macro that names a location is kept.
#define BASE 0
struct V {
    float4 position : SV_Position;
    [[vk::location(BASE)]] row_major float2x2 m : TEXCOORD0;
    [[vk::location(BASE + 2)]] float a : TEXCOORD2;
    [[vk::location(BASE + 3)]] float b : TEXCOORD3;
};

V main() {
    V v;
    v.position = 0;
    v.m = 0;
    v.b = 0;
    v.a = 1.0;
    return v;
}
