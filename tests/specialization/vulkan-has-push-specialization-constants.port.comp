// Vulkan's constants: Vulkan has push and specialization constants.

#version 450

layout(push_constant, std430) uniform D { uint first; } draw;
layout(constant_id = 2) const int mode = 3;

layout(local_size_x = 8) in;

void main() {}
