// Raw accesses: a byte is stored without touching its neighbours.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint8_t bytes[]; } b;

void main() {
    b.bytes[2] = b.bytes[3];
}
