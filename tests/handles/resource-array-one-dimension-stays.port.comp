// Arrays of resources: a resource array of one dimension stays.

#version 450

layout(std430, binding = 0) buffer RowBlock { uint data[]; } row[3];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    row[id.x].data[0] = 1u;
}
