// Blocks on the way back: a comment of other words names nothing.

#version 450

layout(std430, binding = 0) buffer WBlock { uint w[]; }; // GLSL block of words

layout(local_size_x = 1) in;

void main() {}
