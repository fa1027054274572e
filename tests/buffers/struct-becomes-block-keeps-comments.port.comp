// Buffers: a struct that becomes its block keeps its comments.

#version 450

// Above.
layout(std140, binding = 0) uniform View {
    vec4 eye; // Beside.
} view;
// Bound.

layout(local_size_x = 8) in;

void main() {}
