// Registers: render targets take the first u registers in Shader Model 5.
// atomport: --shader-model 5.0
RWStructuredBuffer<uint> w : register(u2); // GLSL block B

float4 main() : SV_Target1 {
    float4 c = (float4)w[0];
    return c;
}
