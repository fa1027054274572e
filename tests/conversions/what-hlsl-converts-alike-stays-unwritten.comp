// Conversions: what HLSL converts alike stays unwritten.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
layout(local_size_x = 8) in;
int i;
uint u;
float f;
double d;
float16_t h;
vec3 v;

void main() {
    f = i;
    f = f * i + 2;
    u = u & (1 << u);
    i = 1 << i;
    v = clamp(v, 0, 1) * 2;
    d = d * 0.5;
}
