// GLSL's spellings: vectors compare by function.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    bvec3 b = not(lessThan(id, uvec3(4u)));
}
