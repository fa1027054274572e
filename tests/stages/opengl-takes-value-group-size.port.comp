// Group sizes: OpenGL takes the value of a group size.
// atomport: --target opengl

#version 430

const int BASE = 2;

layout(std430, binding = 3) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {}
