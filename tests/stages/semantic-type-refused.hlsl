// HLSL entry points: refuses what has no place in the stage.
// atomport: --stage vertex

float3 main() : SV_Position {
    return 0;
}
