// Combined samplers: a texture takes its sampler.
// atomport: --target opengl

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

[numthreads(8, 1, 1)]
void main() {
    float2 p = 0;
    o[0] = t.SampleLevel(s, p, 0);
}
