// Built-ins that differ in HLSL: repacking shifts.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
layout(local_size_x = 8) in;
uvec2 v;
uint64_t w;

void main() {
    w = packUint2x32(v);
    v = unpackUint2x32(w);
}
