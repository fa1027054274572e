// sizeof: a struct's size is a constant beside it.

#version 450

layout(std430, binding = 0) buffer RawBlock { uint raw[]; };
struct Node {
    uint next;
    float weight;
};
const uint NodeSize = 8u;

Node raw_loadNode(uint offset) {
    uint word = offset / 4u;
    Node value;
    value.next = raw[word];
    value.weight = uintBitsToFloat(raw[word + 1u]);
    return value;
}

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    Node node = raw_loadNode(id.x * NodeSize);
}
