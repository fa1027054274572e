// Lookups: a harmless call stays in place.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

float2 warp(float2 p) {
    return p * 2;
}

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float l = id.z;
    o[0] = t.SampleLevel(s, warp(id.xy), l, int2(1, 0));
}
