// Helpers: a built-in that GLSL has needs no helper.

#version 450

layout(std430, binding = 0) buffer FBlock { float f[]; };

layout(local_size_x = 8) in;

void main() {
    f[0] = dot(vec2(f[1], 1), vec2(2, 3));
}
