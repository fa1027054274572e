// Combined samplers: Vulkan keeps texture and sampler apart.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

[numthreads(8, 1, 1)]
void main() {
    o[0] = t.SampleLevel(s, 0, 0);
}
