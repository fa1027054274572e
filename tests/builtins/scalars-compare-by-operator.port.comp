// GLSL's spellings: scalars compare by operator.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    bool b = id.x < 4u;
}
