// Comparison samplers: a sampler that does not compare stays plain.
Texture2D t : register(t0);
SamplerState s : register(s1);

float4 main() : SV_Target {
    float4 colour = t.Sample(s, (float2)0.5);
    return colour;
}
