// Operations on matrices: a builtin goes row by row.

#version 450

layout(std140, row_major, binding = 0) uniform C {
    mat2 m;
};

layout(local_size_x = 8) in;

void main() {
    mat2 r = mat2(abs(m[0]), abs(m[1]));
}
