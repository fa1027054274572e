// Direct3D has quad operations only in pixel and compute shaders.
// compiler: dxil spirv
#version 450
#extension GL_KHR_shader_subgroup_quad : require
layout(location = 0) in vec4 corner;

void main() {
    gl_Position = subgroupQuadSwapVertical(corner) - subgroupQuadBroadcast(corner, 1u);
}
