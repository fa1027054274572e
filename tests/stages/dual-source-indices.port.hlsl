// GLSL entry points: only dual source blending states indices.
#define AT 0

struct PSOutput {
    [[vk::location(AT)]] [[vk::index(0)]] float4 a : SV_Target0;
    [[vk::location(AT)]] [[vk::index(1)]] float4 b : SV_Target1;
};

PSOutput main() {
    PSOutput output;
    output.a = 0;
    output.b = 0;
    return output;
}
