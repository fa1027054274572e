#version 450
layout(constant_id = 1) const float GAIN = 3.0;
layout(location = 0) in vec2 uv;
layout(location = 1) in vec2 unread;
layout(location = 0) out vec4 colour;

void main() {
    colour = uv.xyxy * GAIN;
}

// differs: constant_id(1) => constant_id(2)
// unproved: [[vk::constant_id(1)]] const => static const
// differs: float2 unread => sample float2 unread
// differs: float2 unread : TEXCOORD1 => uint index : SV_SampleIndex
