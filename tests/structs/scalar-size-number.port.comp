// sizeof: a scalar's size is a number.

#version 450

layout(std430, binding = 0) buffer RawBlock { uint raw[]; };
struct Node {
    uint next;
    float weight;
};

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    raw[id.x] = 1u;
}
