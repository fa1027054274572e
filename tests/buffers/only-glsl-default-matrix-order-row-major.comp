// Blocks: only GLSL's default matrix order is row major.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer A { mat4 columns[]; };
layout(binding = 1, row_major) buffer B { mat4 rows[]; };

void main() {
    rows[0] = columns[0];
}
