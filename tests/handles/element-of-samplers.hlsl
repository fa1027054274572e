// A combined sampler must be known: a constant index follows the call, and a variable one becomes a branch.
// atomport: --target opengl
Texture2D albedo : register(t0);
Texture2D detail : register(t1);
SamplerState filters[2] : register(s2);
cbuffer Quality : register(b4) { uint chosen; };

float4 shade(SamplerState filtering, float2 uv) { return albedo.Sample(filtering, uv); }

float4 main(float2 uv : TEXCOORD0) : SV_Target {
    return shade(filters[1], uv) * detail.Sample(filters[chosen], uv);
}
