// HLSL entry points: an entry that is called stays a function.
// atomport: --stage fragment -E shade

#version 450

vec4 shade(vec4 c) {
    return c;
}

vec4 twice() {
    return shade(vec4(1.0)) * 2.0;
}

float mainBody(float x) {
    return x;
}

layout(location = 0) in vec4 c;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = shade(c);
}
