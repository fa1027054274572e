// A discarded invocation must not choose a resource by the index that it was discarded for.
SamplerState nearest : register(s0);
Texture2D decals[] : register(t0, space1);

struct PSInput {
    float4 position : SV_Position;
    nointerpolation int decal : TEXCOORD0;
};

float4 main(PSInput input) : SV_Target {
    float4 colour;
    if (input.decal < 0) {
        discard;
        return colour;
    }
    colour = decals[NonUniformResourceIndex(input.decal)].Load(int3(int2(input.position.xy), 0));
    if (colour.a < 0.5) discard;
    return colour;
}
