float4 main(float4 tint : COLOR0, float2 uv : TEXCOORD0) : SV_Target {
    return tint * uv.x;
}
