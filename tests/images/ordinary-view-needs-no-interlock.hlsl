// Rasterizer-ordered views: an ordinary view needs no interlock.
// atomport: --stage fragment

RWStructuredBuffer<uint> u;

void main(float4 p : SV_Position) {
    u[0]++;
}
