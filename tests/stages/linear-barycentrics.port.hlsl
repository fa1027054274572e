// Each kind of barycentrics takes an index of the semantic.

float4 main(float3 barycentrics : SV_Barycentrics, noperspective float3 linearBarycentrics : SV_Barycentrics1) : SV_Target {
    float4 colour = float4(linearBarycentrics - barycentrics, 1.0);
    return colour;
}
