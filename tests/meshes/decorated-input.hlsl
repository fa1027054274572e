// SPIR-V's PerPrimitiveEXT on a pixel shader's input is GLSL's perprimitiveEXT.
struct Input {
    float2 uv : UV;
    [[vk::ext_decorate(5271), vk::ext_capability(5283), vk::ext_extension("SPV_EXT_mesh_shader")]]
    nointerpolation float3 tint : TINT;
};

float4 main(Input input) : SV_Target { return float4(input.tint, input.uv.x); }
