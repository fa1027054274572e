// Resources as values: a choice branches at its use.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
const uint aHandle = 0u;
layout(std430, binding = 1) buffer BBlock { uint b[]; };
const uint bHandle = 1u;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint h = id.x != 0u ? aHandle : bHandle;
    uint x = h == aHandle ? a[1] : b[1];
}
