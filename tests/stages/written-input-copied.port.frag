// HLSL entry points: an input that is written or passed whole is copied.
// atomport: --stage fragment

#version 450

layout(location = 0) in vec4 inC;
layout(location = 0) out vec4 outColor;

void main() {
    vec4 c = inC;
    c *= 2.0;
    outColor = c;
}
