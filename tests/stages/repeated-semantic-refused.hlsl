// HLSL entry points: refuses what has no place in the stage.
// atomport: --stage vertex

float4 main(float a : A, float b : a0) : SV_Position {
    return a;
}
