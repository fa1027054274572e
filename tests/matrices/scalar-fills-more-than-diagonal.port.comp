// Operations on matrices: a scalar fills more than the diagonal.

#version 450

layout(local_size_x = 8) in;

void main() {
    mat2 m = mat2(vec2(3.0), vec2(3.0));
    mat2 z = mat2(0.0);
}
