// GLSL entry points: many clip distances take two registers.

struct VSOutput {
    float4 position : SV_Position;
    float3 clipDistance[2] : SV_ClipDistance;
};

VSOutput main() {
    VSOutput output;
    output.position = 0;
    output.clipDistance = (float3[2])0;
    for (int i = 0; i < 5; i++) output.clipDistance[i / 3][i % 3] = 1.0;
    return output;
}
