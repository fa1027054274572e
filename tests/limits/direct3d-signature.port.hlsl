// Direct3D has 32 registers between stages, of which the position takes one.
// compiler: rejects

struct VSOutput {
    float4 position : SV_Position;
    float4 weights[32] : TEXCOORD0;
};

VSOutput main() {
    VSOutput output;
    for (int i = 0; i < 32; i++) output.weights[i] = (float4)i;
    output.position = (float4)1.0;
    return output;
}
