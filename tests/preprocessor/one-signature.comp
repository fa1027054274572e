// The configurations of a compute shader share one signature, though only one reads the index in the group,
// and one constant for the size of the group, wherever each first reads it.
// atomport: --keep-switch STAGGERED
#version 450
layout(local_size_x = 64) in;
layout(binding = 0) buffer Cells { uint cells[]; };

void main() {
    uint value = 1u;
#ifdef STAGGERED
    value += gl_LocalInvocationIndex * gl_WorkGroupSize.x;
#endif
    cells[gl_GlobalInvocationID.x] = value + gl_WorkGroupSize.x;
}
