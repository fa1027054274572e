// Lookups: a gather names its channel unless red.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

[numthreads(8, 1, 1)]
void main() {
    float2 p = 0;
    o[0] = t.GatherRed(s, p) + t.GatherBlue(s, p);
}
