// A fragment shader's input that belongs to the primitive keeps its decoration for Vulkan.

struct PSInput {
    float4 position : SV_Position;

    float2 uv : TEXCOORD0;
    [[vk::ext_decorate(/* PerPrimitiveEXT */ 5271), vk::ext_capability(5283), vk::ext_extension("SPV_EXT_mesh_shader")]] nointerpolation float3 tint : TEXCOORD1;
};

float4 main(PSInput input) : SV_Target {
    float4 colour = float4(input.tint, input.uv.x);
    return colour;
}
