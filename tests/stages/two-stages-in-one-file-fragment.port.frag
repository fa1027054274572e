// HLSL entry points: two stages of one file get the same locations and none of each other's code.
// atomport: --stage fragment

#version 450

layout(location = 0) in mat2 frame;
layout(location = 2) flat in uint material; // which one
layout(location = 1) out vec4 outColor;

void main() {
    if (any(lessThan(frame[0], vec2(0.0)))) discard;
    outColor = vec4(material);
}
