// HLSL entry points: refuses what has no place in the stage.
// atomport: --stage fragment

float4 main(float x) : SV_Target {
    return x;
}
