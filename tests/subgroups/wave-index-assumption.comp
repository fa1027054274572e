// Values that HLSL has no semantic for: a wave's index is an assumption.
#version 460
#extension GL_KHR_shader_subgroup_arithmetic : enable
layout(local_size_x = 8) in;

void main() {
    uint waves = gl_NumSubgroups;
}
