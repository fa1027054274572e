// Structs in raw buffers: a struct gets its functions.

#version 450

layout(std430, binding = 0) buffer RawBlock { uint raw[]; };
struct Node {
    uint next;
    float weight;
};

Node raw_loadNode(uint offset) {
    uint word = offset / 4u;
    Node value;
    value.next = raw[word];
    value.weight = uintBitsToFloat(raw[word + 1u]);
    return value;
}

void raw_storeNode(uint offset, Node value) {
    uint word = offset / 4u;
    raw[word] = value.next;
    raw[word + 1u] = floatBitsToUint(value.weight);
}

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    Node node = raw_loadNode(id.x * 8u);
    raw_storeNode(0u, node);
}
