// Paired samplers: a pair at one binding is one sampler.

[[vk::binding(1)]] Texture2D t;
[[vk::binding(1)]] SamplerState s;
[numthreads(8, 1, 1)]
void main() {
    float2 p = 0;
    float4 c = t.SampleLevel(s, p, 0);
}
