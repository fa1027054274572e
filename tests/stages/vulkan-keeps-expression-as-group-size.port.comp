// Group sizes: Vulkan keeps an expression as a group size.

#version 450

const int BASE = 2;

layout(std430, binding = BASE + 1) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {}
