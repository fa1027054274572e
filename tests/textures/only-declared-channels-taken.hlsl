// Lookups: only declared channels are taken.

Texture2D<float2> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float2 c = t[id.xy];
}
