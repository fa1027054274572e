// Non-uniform indices: a combined sampler is non-uniform too.

Texture2D many[];
SamplerState s;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float4 c = many[NonUniformResourceIndex(id.x)].SampleLevel(s, 0, 0);
}
