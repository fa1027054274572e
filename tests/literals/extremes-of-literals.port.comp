#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require

// The min, max or clamp of integer literals is a literal, and is compared as a signed number of 64 bits. Small ones stay.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

layout(local_size_x = 1) in;

void main() {
    results[0] = uint(int64_t(min(0xFFFFFFFFu, 0x80000000u)) >= -1l);
    results[1] = uint(max(-1l, 0x80000000l));
    results[2] = uint(clamp(-5l, 2l, 0x80000000l));
    results[3] = max(3, 4) * 2;
}
