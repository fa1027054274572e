// Non-uniform indices: the non-uniform mark follows a variable.

#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(std430, binding = 0) buffer ManyBlock { uint data[]; } many[];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint i = id.x;
    many[nonuniformEXT(i)].data[0] = 1u;
}
