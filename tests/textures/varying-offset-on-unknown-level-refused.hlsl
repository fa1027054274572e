// Lookups: a varying offset on an unknown level is refused.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    int2 d = id.xy;
    o[0] = t.SampleLevel(s, 0, id.z, d);
}
