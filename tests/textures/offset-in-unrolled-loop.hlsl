// An offset that DXC finds constant by unrolling and inlining gets a lookup for each of its values.
Texture2D<float4> scene : register(t0);
SamplerState bilinear : register(s1);

float4 tap(float2 uv, int2 texels) { return scene.SampleLevel(bilinear, uv, 2, texels); }

float4 main(float2 uv : TEXCOORD0) : SV_Target {
    float4 sum = tap(uv, int2(0, 1)) + tap(uv, int2(1, 0));
    [unroll] for (int x = -1; x <= 1; x++) {
        sum += scene.Sample(bilinear, uv, int2(x, 0));
    }
    return sum;
}
