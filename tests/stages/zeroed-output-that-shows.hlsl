// HLSL entry points: a zero survives only where it can be seen.
// atomport: --stage vertex

struct O {
    float4 p : SV_Position;
    float a : A;
    float b : B;
};

O main(float x : X) {
    O o = (O) 0;
    o.p = x;
    o.a += x;
    if (x > 0) return o;
    o.b = x;
    return o;
}
