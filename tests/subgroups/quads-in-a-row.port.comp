#version 450
#extension GL_NV_compute_shader_derivatives : require
#extension GL_KHR_shader_subgroup_quad : require

// In a group of one row a quad is four consecutive invocations.
layout(std430, binding = 0) buffer AcrossBlock { uint across[]; };

layout(local_size_x = 8, derivative_group_linearNV) in;

void main() {
    uint index = gl_LocalInvocationIndex;
    across[index] = subgroupQuadSwapDiagonal(index);
}
