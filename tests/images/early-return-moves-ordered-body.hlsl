// Rasterizer-ordered views: an early return moves the ordered body.
// atomport: --stage fragment

RasterizerOrderedStructuredBuffer<uint> v;

void main(float4 p : SV_Position) {
    if (p.x > 1) return;
    v[0]++;
}
