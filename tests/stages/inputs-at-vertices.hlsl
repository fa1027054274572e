// An input that is read at a vertex becomes an array, whose first element is what a plain read gives.
struct Surface {
    float4 position : SV_Position;
    nointerpolation float3 tint : COLOR;
    nointerpolation uint id : ID;
    nointerpolation float plain : PLAIN;
    float2 uv : TEXCOORD;
};

float4 main(Surface surface, float3 weights : SV_Barycentrics) : SV_Target {
    float3 blend = GetAttributeAtVertex(surface.tint, 1) * weights.y + GetAttributeAtVertex(surface.tint, 2) * weights.z;
    uint id = GetAttributeAtVertex(surface.id, 2);
    return float4(blend + surface.tint * weights.x, id + surface.plain + surface.uv.x);
}
