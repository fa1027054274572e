// GLSL entry points: a gap keeps its locations and is reported.

struct PSInput {
    float4 position : SV_Position;
    [[vk::location(2)]] float x : TEXCOORD2;
};

float main(PSInput input) : SV_Depth {
    float fragDepth = input.x;
    return fragDepth;
}
