// 8-bit types: bytes that stay in range are not wrapped.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
layout(local_size_x = 8) in;
uint8_t a, b;

void main() {
    a = a | b;
    a = uint8_t(7);
    uint u = uint(a);
}
