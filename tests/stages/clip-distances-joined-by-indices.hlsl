// HLSL entry points: clip distances are joined by their indices.
// atomport: --stage vertex

void main(out float4 p : SV_Position, out float2 b : SV_ClipDistance1, out float a : SV_ClipDistance0) {
    p = 0;
    a = 1;
    b.x = 2;
    b[1] = 3;
}
