[[vk::input_attachment_index(1)]] [[vk::binding(0)]] SubpassInput<float4> earlier;
RWStructuredBuffer<uint> counts : register(u1);

float4 main() : SV_Target {
    counts[0] = 1;
    return earlier.SubpassLoad() * 0.1;
}

// differs: input_attachment_index = 1 => input_attachment_index = 0
// unproved: precision highp float => precision mediump float
// unproved: buffer Counts => restrict buffer Counts
