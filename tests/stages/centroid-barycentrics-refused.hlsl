// GLSL's barycentrics are those of the pixel's centre.
float4 main(centroid float3 weights : SV_Barycentrics) : SV_Target {
    return float4(weights, 1);
}
