// Truncation: dropped components are swizzled away.
static float4 v;
static float3x3 m;

[numthreads(8, 1, 1)]
void main() {
    float3 a = v.xyz;
    int2 b = int2(v.xy);
    float4 c = float4(m[0], m[1].x);
    float2x2 n = (float2x2)m;
}
