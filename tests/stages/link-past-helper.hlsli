float4 project(float3 corner : POSITION) : SV_Position {
    return float4(corner, 1);
}
