// Matrices that GLSL lacks: floats stay matrices.

#version 450

layout(local_size_x = 8) in;

void main() {
    mat2x3 m;
}
