// An input for each vertex is read in place at a constant vertex in main. For any other use, main fills a static.
// compiler: dxil spirv
struct Corner {
    float4 position : SV_Position;
    nointerpolation float3 tint : TEXCOORD0; nointerpolation float2 uv : TEXCOORD1; nointerpolation uint id : TEXCOORD2;
    float fog : TEXCOORD3;
};
static float2 uv[3];
static float3 barycentrics;

float2 blendedUv() {
    float2 sum = (float2)0.0;
    for (int i = 0; i < 3; i++) {
        sum += uv[i] * barycentrics[i];
    }
    return sum;
}

float4 main(Corner corners, float3 stageBarycentrics : SV_Barycentrics) : SV_Target {
    barycentrics = stageBarycentrics;
    uv[0] = GetAttributeAtVertex(corners.uv, 0);
    uv[1] = GetAttributeAtVertex(corners.uv, 1);
    uv[2] = GetAttributeAtVertex(corners.uv, 2);
    float4 colour = float4(GetAttributeAtVertex(corners.tint, 1).xy - GetAttributeAtVertex(corners.tint, 0).yz, blendedUv()) * corners.fog + float(GetAttributeAtVertex(corners.id, 2));
    return colour;
}
