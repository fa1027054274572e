// A group of six does not divide into Direct3D's quads.
// compiler: dxil spirv
#version 450
#extension GL_KHR_shader_subgroup_quad : require
layout(local_size_x = 6) in;
layout(binding = 0) buffer Values { uint values[]; };

void main() {
    values[gl_LocalInvocationIndex] = subgroupQuadSwapHorizontal(gl_LocalInvocationIndex);
}
