// Matrices that GLSL lacks: one row is a vector.

#version 450

layout(local_size_x = 8) in;

void main() {
    vec3 m = vec3(1, 2, 3);
    float x = m[2];
}
