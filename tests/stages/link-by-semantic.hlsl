// Entry points of one file link by semantic, whichever of them is ported. OpenGL also wants the same type and interpolation.
// atomport: --all-entries
// atomport one: -E PSTint
// atomport opengl: --all-entries --target opengl
struct Varyings {
    float4 position : SV_Position;
    float4 uv : TEXCOORD0;
    float3x3 basis : BASIS;
    float4 tint : COLOR0;
};

Varyings VSMain(float4 corner : POSITION) {
    Varyings output;
    output.position = corner;
    output.uv = corner.xyxy;
    output.basis = corner.x;
    output.tint = corner;
    return output;
}

float4 PSTint(nointerpolation float4 tint : color, float2 uv : TEXCOORD) : SV_Target {
    return tint * uv.x;
}
