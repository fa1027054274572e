// DXC takes a pixel shader's operations in a vertex shader if inlining shows that they never run.
Texture2D heights : register(t0);
SamplerState bilinear : register(s1);

float height(float2 uv, bool perPixel) {
    if (!perPixel) {
        return heights.SampleLevel(bilinear, uv, 0).x;
    }
    clip(uv.x);
    if (uv.y < 0) discard;
    return heights.SampleBias(bilinear, uv, -1).x + fwidth(uv.x);
}

float4 main(float2 uv : TEXCOORD) : SV_Position {
    return float4(uv, height(uv, false), 1);
}
