// Conversions: a literal does not widen.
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
    d = d * 0.1;
    i = (1 << 31) >> 4;
    i = bitfieldReverse(1);
}
