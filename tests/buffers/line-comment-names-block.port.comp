// Blocks on the way back: a comment names the block.

#version 450

layout(std430, binding = 0) buffer Words { uint w[]; };

layout(local_size_x = 1) in;

void main() {}
