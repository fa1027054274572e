// Stages in different files of one run link by semantic.
// atomport: link-files.ps.hlsl
void main(float4 corner : POSITION, out float4 at : SV_Position, out float2 uv : TEXCOORD0, out float4 tint : COLOR0) {
    at = corner;
    uv = corner.xy;
    tint = corner;
}
