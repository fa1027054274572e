// Lookups: the level leaves the coordinate.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    o[0] = t.Load(int3(id.xy, 2));
}
