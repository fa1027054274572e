// The group counts take the place that the user gives them, without a warning.
// atomport: --bind gl_NumWorkGroups=2:7
// atomport taken: --bind gl_NumWorkGroups=0:1
#version 450
layout(local_size_x = 8) in;
layout(binding = 1) buffer Totals { uint totals[]; };

void main() { totals[gl_WorkGroupID.x] = gl_NumWorkGroups.x; }
