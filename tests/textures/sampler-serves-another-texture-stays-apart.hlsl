// Paired samplers: a sampler that serves another texture stays apart.

[[vk::binding(1)]] Texture2D t;
[[vk::binding(1)]] SamplerState s;
Texture2D other;

[numthreads(8, 1, 1)]
void main() {
    float4 c = t.SampleLevel(s, 0, 0) + other.SampleLevel(s, 0, 0);
}
