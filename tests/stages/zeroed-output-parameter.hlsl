// HLSL entry points: a zero survives only where it can be seen.
// atomport: --stage vertex

struct O {
    float4 p : SV_Position;
    float a : A;
};

void main(out O o) {
    o = (O) 0;
    o.p = 1;
}
