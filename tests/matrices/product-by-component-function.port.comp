// Operations on matrices: a product by component is a function.

#version 450

layout(std140, row_major, binding = 0) uniform C {
    mat2 m;
};

layout(local_size_x = 8) in;

void main() {
    mat2 r = matrixCompMult(m, m);
    r = matrixCompMult(r, m);
}
