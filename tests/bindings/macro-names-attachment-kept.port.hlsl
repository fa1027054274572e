// Registers: a macro that names an attachment is kept.
// compiler: spirv
#define UNDER 1
[[vk::input_attachment_index(UNDER)]] SubpassInput s : register(t0);

float4 main() : SV_Target {
    float4 colour = 0;
    return colour;
}
