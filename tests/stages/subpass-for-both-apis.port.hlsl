// A subpass input is one for SPIR-V, and a texture for Direct3D.
// compiler: dxil spirv

#ifdef __spirv__
#define LOAD_SUBPASS(attachment, pixel) attachment.SubpassLoad()
#define LOAD_SUBPASS_SAMPLE(attachment, pixel, index) attachment.SubpassLoad(index)
#else
#define SubpassInput Texture2D
#define LOAD_SUBPASS(attachment, pixel) attachment[uint2(pixel)]
#define SubpassInputMS Texture2DMS
#define LOAD_SUBPASS_SAMPLE(attachment, pixel, index) attachment.Load(int2(pixel), index)
#endif

[[vk::input_attachment_index(0)]] SubpassInput albedo : register(t0);
[[vk::input_attachment_index(1)]] SubpassInputMS<uint4> material : register(t1);
static float4 fragCoord;

float shade() {
    return LOAD_SUBPASS_SAMPLE(material, fragCoord.xy, 2).x == 1u ? 0.5 : 1.0;
}

float4 main(float4 position : SV_Position) : SV_Target {
    fragCoord = position;
    float4 colour = LOAD_SUBPASS(albedo, fragCoord.xy) * shade();
    return colour;
}
