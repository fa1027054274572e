// Matrices that GLSL lacks: the index of the only row is still evaluated.

#version 450

layout(local_size_x = 8) in;

void main() {
    int i = 0;
    vec3 m = vec3(1.0);
    vec3 row = (i++, m);
}
