// Lookups: an array compares on its first level without gradients.

Texture2DArray<float> t;
SamplerComparisonState s;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float3 p = id;
    float lit = t.SampleCmpLevelZero(s, p, 1);
}
