// Lookups: a varying offset joins the coordinate.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float2 uv = 0;
    int2 d = id.xy;
    o[0] = t.SampleLevel(s, uv, 0, d);
}
