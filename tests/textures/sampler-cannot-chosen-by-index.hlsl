// Combined samplers: a sampler cannot be chosen by index from more than a few.
// atomport: --target opengl

Texture2D t;
SamplerState s[9];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float4 c = t.SampleLevel(s[id.x], 0, 0);
}
