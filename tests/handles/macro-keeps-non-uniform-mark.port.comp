// Non-uniform indices: a macro keeps its non-uniform mark.

#version 450
#extension GL_EXT_nonuniform_qualifier : require

#define SLOT(i) nonuniformEXT(i)
layout(std430, binding = 0) buffer ManyBlock { uint data[]; } many[];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint i = SLOT(id.x);
    many[nonuniformEXT(i)].data[0] = many[SLOT(id.y)].data[0];
}
