// Buffers: packoffset is an offset.

#version 450

layout(std140, binding = 0) uniform C {
    layout(offset = 36) float a;
};

layout(local_size_x = 8) in;

void main() {}
