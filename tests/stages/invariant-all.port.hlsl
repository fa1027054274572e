// The pragma makes every output invariant: built-ins, variables and the members of blocks.

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct Surface {
    precise float4 position : SV_Position;
    precise float fog : TEXCOORD0;
    precise float2 uv : TEXCOORD1;
    nointerpolation int layer : TEXCOORD2;
    precise float clipDistance : SV_ClipDistance;
};

Surface main(VSInput input) {
    Surface surface;
    surface.position = input.corner * input.corner.w + 1.0;
    surface.clipDistance = input.corner.x * input.corner.y + input.corner.z;
    surface.fog = input.corner.z * input.corner.w + 0.5;
    surface.uv = input.corner.xy * 0.5 + 0.5;
    surface.layer = 1;
    return surface;
}
