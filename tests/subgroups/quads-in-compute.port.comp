#version 450
#extension GL_NV_compute_shader_derivatives : require
#extension GL_KHR_shader_subgroup_quad : require

// In a group of several rows a quad is two by two.
layout(std430, binding = 0) buffer AcrossBlock { uint across[]; };

layout(local_size_x = 4, local_size_y = 2, derivative_group_quadsNV) in;

void main() {
    uint index = gl_LocalInvocationIndex;
    across[index] = subgroupQuadSwapDiagonal(index);
}
