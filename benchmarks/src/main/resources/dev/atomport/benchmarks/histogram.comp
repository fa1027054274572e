#version 450
// Counts the top bytes of hashed keys in shared memory, and adds each group's counts to the totals.
layout(local_size_x = 256) in;
layout(std430, binding = 0) readonly buffer Keys { uint keys[]; };
layout(std430, binding = 1) buffer Totals { uint totals[]; };
shared uint counts[256];

void main() {
    uint lane = gl_LocalInvocationID.x;
    counts[lane] = 0u;
    barrier();
    atomicAdd(counts[keys[gl_GlobalInvocationID.x] * 2654435761u >> 24], 1u);
    barrier();
    atomicAdd(totals[lane], counts[lane]);
}
