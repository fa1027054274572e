Texture2D<float> height : register(t0);
SamplerState smooth : register(s1);

float main(float2 uv : TEXCOORD0) : SV_Target {
    float h = height.Sample(smooth, uv);
    clip(h);
    return lerp(ddx_fine(h), height.Load(int3(1, 2, 3)), EvaluateAttributeCentroid(uv).x);
}
