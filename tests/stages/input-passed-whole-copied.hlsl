// HLSL entry points: an input that is written or passed whole is copied.
// atomport: --stage fragment

struct I { float4 c : C; };

float4 f(I i) {
    return i.c;
}

float4 main(I v) : SV_Target {
    return f(v);
}
