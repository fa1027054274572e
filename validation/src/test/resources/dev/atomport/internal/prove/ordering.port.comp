#version 450
#extension GL_KHR_memory_scope_semantics : require
layout(local_size_x = 16) in;
layout(binding = 0) coherent buffer Slots { uint slots[]; };
layout(binding = 1) buffer Flags { uint flags[]; };
shared uint staged[16];

void main() {
    uint lane = gl_LocalInvocationIndex, group = gl_WorkGroupID.x;
    staged[lane] = group * lane;
    barrier(); slots[group * 16u + lane] = staged[15u - lane];
    memoryBarrierBuffer();
    atomicOr(flags[group], 1u << lane);
}
