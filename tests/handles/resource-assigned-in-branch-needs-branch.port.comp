// Reassigned resources: a resource assigned in a branch needs a branch.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
const uint aHandle = 0u;
layout(std430, binding = 1) buffer BBlock { uint b[]; };
const uint bHandle = 1u;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint h = aHandle;
    if (id.x != 0u) h = bHandle;
    if (h == aHandle)
        a[0] = 2u;
    else
        b[0] = 2u;
}
