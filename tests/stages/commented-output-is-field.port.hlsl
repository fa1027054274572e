// GLSL entry points: a commented output gets a field to stand by.

struct PSOutput {
    float4 outColor : SV_Target; // premultiplied
};

PSOutput main() {
    PSOutput output;
    output.outColor = (float4)1;
    return output;
}
