// HLSL entry points: depth coverage and point size are built ins.
// atomport: --stage vertex

float4 main([[vk::builtin("PointSize")]] out float s : PSIZE) : SV_Position {
    s = 2;
    return 0;
}
