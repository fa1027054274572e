// Buffers: the struct of a constant buffer stays if it is also a value.

#version 450

struct View { vec4 eye; };
layout(std140, binding = 0) uniform ViewBlock { View view; };

layout(local_size_x = 8) in;

void main() {
    View copy = view;
}
