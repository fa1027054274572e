// An attribute that HLSL cannot say is a warning, one that glslang ignores a note, and a mere hint neither.
#version 450
#extension GL_EXT_subgroup_uniform_control_flow : require
#extension GL_EXT_control_flow_attributes : require
#pragma optimize(off)
#pragma optionNV(fastmath on)
layout(local_size_x = 1) in;
layout(binding = 0) restrict buffer Words { uint words[]; };

void main() [[subgroup_uniform_control_flow]] {
    [[dependency_infinite]] for (uint i = 0u; i < 4u; i++) words[i] = i;
}
