// Non-uniform indices: other indices stay uniform.

#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(std430, binding = 0) buffer ManyBlock { uint data[]; } many[];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    many[nonuniformEXT(id.x)].data[0] = many[id.y].data[0];
}
