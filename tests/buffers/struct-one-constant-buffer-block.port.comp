// Buffers: a struct of one constant buffer is its block.

#version 450

layout(std140, binding = 0) uniform View { vec4 eye; } view;

layout(local_size_x = 8) in;

void main() {
    vec4 eye = view.eye;
}
