// Integer dot products: packed bytes of either sign or of both, vectors, and sums that saturate.
// atomport:
// atomport older: --shader-model 6.0
#version 450
#extension GL_EXT_integer_dot_product : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 1) in;
layout(binding = 0) buffer Cells { int cells[]; };

void main() {
    int a = cells[0]; // the bytes 3, -2, 1, -1
    int b = cells[1]; // the bytes 2, 2, 2, -128
    cells[2] = dotPacked4x8EXT(a, b);
    cells[3] = int(dotPacked4x8EXT(uint(a), uint(b)));
    cells[4] = dotPacked4x8EXT(a, uint(b));
    cells[5] = dotEXT(unpack8(a ^ 1), unpack8(uint(b)));
    cells[6] = dotPacked4x8AccSatEXT(a, b, 2147483600);
    cells[7] = dotAccSatEXT(ivec2(-9, 1), uvec2(9, 1), -2147483600);
    cells[8] = int(dotAccSatEXT(uvec2(9, 1), uvec2(9, 1), 4294967290u));
    cells[9] = dotPacked4x8AccSatEXT(a, b, -32);
}
