// Subpass inputs: another stage leaves a subpass input out, and its binding free.
// atomport: --stage vertex
// atomport: --stage vertex

[[vk::input_attachment_index(0)]] SubpassInput albedo;
Buffer<float4> corners;

float4 vs() : SV_Position {
    return corners[0];
}

float4 ps() : SV_Target {
    return albedo.SubpassLoad();
}
