// HLSL entry points: an inout parameter is written out at every return.
// atomport: --stage vertex

void main(inout float4 p : SV_Position) {
    if (p.x > 0) return;
    p = -p;
}
