// Operations on matrices: matrix operations that GLSL has are untouched.

#version 450

layout(std140, row_major, binding = 0) uniform C {
    mat2 m;
};

layout(local_size_x = 8) in;

void main() {
    mat2 r = -m + transpose(m) * 2.0;
}
