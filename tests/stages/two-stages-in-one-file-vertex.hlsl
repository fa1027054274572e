// HLSL entry points: two stages of one file get the same locations and none of each other's code.
// atomport: --stage vertex

struct Varyings {
    float4 position : SV_Position;
    float2x2 frame : FRAME;
    uint material : MATERIAL; // which one
};

Varyings vs(float4 p : POSITION) {
    Varyings o;
    o.position = p;
    o.frame = 1;
    o.material = 2;
    return o;
}

float4 ps(Varyings i) : SV_Target1 {
    clip(i.frame[0]);
    return i.material;
}
