// Coherence: a group barrier asks for nothing.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
layout(std430, binding = 1) buffer BBlock { uint b[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    a[id.x] = 1u;
    barrier();
    b[id.x] = a[0];
}
