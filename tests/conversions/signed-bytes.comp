// A signed byte is wrapped by a helper, but for where HLSL needs a constant.
#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int8 : require
layout(local_size_x = 1) in;
layout(binding = 0) buffer Cells { int cells[]; };

const int WIDE = 258;

void main() {
    int counts[int(int8_t(WIDE))];
    counts[1] = int8_t(cells[0]);
    cells[1] = counts[1] + i8vec2(cells[2], cells[3]).y;
}
