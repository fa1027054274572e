// With no other stage in sight and nothing of Direct3D 10 in the file, POSITION is taken for the position.
float4 main(float3 corner : POSITION) : POSITION {
    return float4(corner, 1);
}
