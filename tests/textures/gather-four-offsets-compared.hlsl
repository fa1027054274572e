// A comparison takes component i of the gather at offset i too, and evaluates its other operands once.
// atomport: --target es
Texture2D<float> depths : register(t0);
SamplerComparisonState nearer : register(s1);

float4 main(float3 at : TEXCOORD0) : SV_Target {
    return depths.GatherCmpRed(nearer, at.xy * 0.5, at.z, int2(-1, 1), int2(1, 1), int2(1, -1), int2(-1, -1));
}
