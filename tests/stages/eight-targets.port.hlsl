// GLSL entry points: refuses more targets and control points than HLSL has.

struct PSOutput {
    float4 c[2] : SV_Target6;
};

PSOutput main() {
    PSOutput output;
    output.c[0] = (float4)1;
    return output;
}
