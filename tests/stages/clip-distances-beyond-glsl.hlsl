// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage vertex

void main(out float4 c[3] : SV_ClipDistance) {}
