// Resource parameters: a name for an element becomes its index.

#version 450

layout(std430, binding = 0) buffer ManyBlock { uint data[]; } many[4];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint i = id.x;
    uint own = i++;
    many[own].data[0] = 1u;
}
