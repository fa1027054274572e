// Built-ins that differ in HLSL: signed bits are reduced as unsigned.
#version 460
#extension GL_KHR_shader_subgroup_arithmetic : enable
#extension GL_KHR_shader_subgroup_ballot : enable
layout(local_size_x = 8) in;
int i;
uint u;

void main() {
    i = subgroupAnd(i);
    u = subgroupBallotBitCount(subgroupBallot(i > 0));
}
