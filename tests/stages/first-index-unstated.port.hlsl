// GLSL entry points: only dual source blending states indices.
#define AT 0

struct PSOutput {
    [[vk::location(AT)]] float4 a : SV_Target;
};

PSOutput main() {
    PSOutput output;
    output.a = 0;
    return output;
}
