// Flat casts: a matrix gives its components in order.

#version 450

layout(std430, binding = 0) buffer FBlock { float f[]; };

layout(local_size_x = 8) in;

void main() {
    mat2 m = mat2(1, 2, 3, f[0]);
    vec4 v = vec4(m[0], m[1]);
}
