// Conversions: no cut is needed under a swizzle.

Texture2D<float2> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float g = t[id.xy].y;
    uint x = id.xy.x;
}
