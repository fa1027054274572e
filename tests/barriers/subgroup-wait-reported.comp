// Barriers: a subgroup's wait is reported.
#version 460
#extension GL_KHR_shader_subgroup_arithmetic : enable
layout(local_size_x = 8) in;
shared uint s;

void main() {
    subgroupBarrier();
}
