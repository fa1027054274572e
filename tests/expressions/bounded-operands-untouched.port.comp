// Shifts and remainders: bounded operands are untouched.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    for (int i = 0; i < 32; i++) n[i % 4] = 1 << i;
    uint low = id.x & 7u;
    n[5] = int(1u << low * 4u);
}
