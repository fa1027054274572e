// In code for Direct3D 10 and later, POSITION stays an ordinary output, with a warning that nothing reaches the rasterizer.
float4 main(uint index : SV_VertexID) : POSITION {
    return float4(index, 0, 0, 1);
}
