// HLSL entry points: refuses what has no place in the stage.
// atomport: --stage vertex

float4 main(bool f : SV_IsFrontFace) : SV_Position {
    return f;
}
