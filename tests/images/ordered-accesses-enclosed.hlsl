// Rasterizer-ordered views: ordered accesses are enclosed.
// atomport: --stage fragment

RasterizerOrderedStructuredBuffer<uint> v;

void main(float4 p : SV_Position) {
    float x = p.x;
    v[0]++;
    x++;
}
