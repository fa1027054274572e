// Barycentrics without perspective are another variable in GLSL.
float4 main(noperspective float3 onScreen : SV_Barycentrics0, float3 inSpace : SV_Barycentrics1) : SV_Target {
    return float4(onScreen - inSpace, 1);
}
