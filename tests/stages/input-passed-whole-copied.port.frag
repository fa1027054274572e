// HLSL entry points: an input that is written or passed whole is copied.
// atomport: --stage fragment

#version 450

struct I { vec4 c; };

vec4 f(I i) {
    return i.c;
}

layout(location = 0) in vec4 c;
layout(location = 0) out vec4 outColor;

void main() {
    I v = I(c);
    outColor = f(v);
}
