// Subpass inputs: reading a subpass input outside a fragment shader is an error.
// atomport: --stage vertex

[[vk::input_attachment_index(0)]] SubpassInput albedo;
Buffer<float4> corners;

float4 main() : SV_Position {
    return albedo.SubpassLoad();
}
