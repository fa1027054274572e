// HLSL entry points: compute parameters become locals with their comments.

#version 450

layout(local_size_x = 8, local_size_z = 2) in;

void main() {
    uvec2 id = gl_GlobalInvocationID.xy; // where
    uint lane = gl_LocalInvocationIndex;
}
