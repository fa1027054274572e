// Built-ins that differ in HLSL: results keep GLSL's types.
#version 460
layout(local_size_x = 8) in;
float x;
uint u;

void main() {
    x = sign(x) / 2;
    u = uint(findMSB(u));
    x = float(findLSB(u));
}
