// Paired samplers: arrays join only if their indices agree.

[[vk::binding(1)]] Texture2D t[2];
[[vk::binding(1)]] SamplerState s[2];
[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float4 c = t[id.x].SampleLevel(s[id.x], 0, 0);
}
