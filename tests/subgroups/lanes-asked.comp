// Values that HLSL has no semantic for: lanes are asked for.
#version 460
#extension GL_KHR_shader_subgroup_ballot : enable
layout(local_size_x = 8) in;

void main() {
    uvec4 m = gl_SubgroupLtMask + gl_SubgroupSize;
}
