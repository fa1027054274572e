// Comparison samplers: a sampler compares if a function compares with it.
Texture2D t : register(t0);
SamplerComparisonState s : register(s1);

float shade(SamplerComparisonState p) {
    return t.SampleCmp(p, (float2)0.5, 0.5);
}

float4 main() : SV_Target {
    float4 colour;
    colour.x = shade(s);
    return colour;
}
