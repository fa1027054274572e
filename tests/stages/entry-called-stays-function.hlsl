// HLSL entry points: an entry that is called stays a function.
// atomport: --stage fragment -E shade

float4 shade(float4 c : C) : SV_Target {
    return c;
}

float4 twice() {
    return shade(1) * 2;
}

float main(float x) {
    return x;
}
