// HLSL entry points: an input that is written or passed whole is copied.
// atomport: --stage fragment

float4 main(float4 c : C) : SV_Target {
    c *= 2;
    return c;
}
