// GLSL entry points: a commented output gets a field to stand by.

float4 main() : SV_Target {
    float4 outColor = (float4)1;
    return outColor;
}
