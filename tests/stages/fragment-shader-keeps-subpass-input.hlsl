// Subpass inputs: a fragment shader keeps a subpass input.
// atomport: --stage fragment

[[vk::input_attachment_index(0)]] SubpassInput albedo;
Buffer<float4> corners;

float4 vs() : SV_Position {
    return corners[0];
}

float4 ps() : SV_Target {
    return albedo.SubpassLoad();
}
