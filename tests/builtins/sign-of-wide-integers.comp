// DXC's SPIR-V for sign is invalid on integers of 64 and 16 bits.
// compiler: dxil spirv
#version 450
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Values { int values[]; };

void main() {
    values[0] = int(sign(int64_t(values[0]) << 32));
    values[1] = int(sign(i16vec2(values[1], 0)).x);
    values[2] = sign(values[2]);
}
