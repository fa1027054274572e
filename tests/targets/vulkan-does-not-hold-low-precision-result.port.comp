// Precision: Vulkan does not hold a low-precision result.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    u[0] = bitCount(u[1]) * 1000u;
}
