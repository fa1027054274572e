// 8-bit types: arithmetic on bytes wraps.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
layout(local_size_x = 8) in;
uint8_t a;
int8_t s;

void main() {
    a += a;
    s = -s;
}
