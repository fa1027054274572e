// GLSL entry points: variables without locations are matched by name.

struct VSOutput {
    float4 position : SV_Position;
    float fog : FOG;
    float2 uv0 : UV0_;
};

VSOutput main() {
    VSOutput output;
    output.position = 0;
    output.uv0 = (float2)1;
    output.fog = 1.0;
    return output;
}
