// Conversions: a literal does not narrow.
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
    f = h * 2.0;
    f = i * 0.5;
}
