// Registers: a macro that names an attachment is kept.
// compiler: dxil spirv

#ifdef __spirv__
#define LOAD_SUBPASS(attachment, pixel) attachment.SubpassLoad()
#else
#define SubpassInput Texture2D
#define LOAD_SUBPASS(attachment, pixel) attachment[uint2(pixel)]
#endif

#define UNDER 1
[[vk::input_attachment_index(UNDER)]] SubpassInput s : register(t0);

float4 main() : SV_Target {
    float4 colour = 0;
    return colour;
}
