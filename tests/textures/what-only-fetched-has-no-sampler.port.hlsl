// Combined samplers: what is only fetched has no sampler.
Texture2DMS<float4> map : register(t0);

float4 main() : SV_Target {
    float4 colour = map.Load(int2(1, 2), 3);
    return colour;
}
