// Linked lists through pointers. In a first dispatch each invocation pushes a node onto the list of its key, by exchanging the
// list's head for the node's address. In a second, each walks one list and sums it.
#version 460
#extension GL_EXT_buffer_reference2 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_atomic_int64 : require

layout(local_size_x = 8) in;

const uint LISTS = 8u;

layout(buffer_reference) buffer Node;

layout(buffer_reference, std430, buffer_reference_align = 16) buffer Node {
    Node next; // null at the end
    uint value;
};

layout(buffer_reference, std430, buffer_reference_align = 4) readonly buffer Values { uint values[]; };

layout(std140, binding = 0) uniform Params {
    Values source;
    Node pool; // has a node for each value
    uint valueCount;
    uint pushes; // zero in the second dispatch
};

// Null at first. They are integers because no atomic takes a pointer.
layout(std430, binding = 1) buffer Heads { uint64_t heads[]; };
layout(std430, binding = 2) writeonly buffer Sums { uint sums[]; };

// No list is read before the next dispatch, so a node may be published before its link is set.
void push(uint id) {
    uint value = source.values[id];
    Node node = pool + id;
    node.value = value;
    node.next = Node(atomicExchange(heads[value % LISTS], uint64_t(node)));
}

uint sum(Node first) {
    uint total = 0u;
    for (Node node = first; uint64_t(node) != 0ul; node = node.next) {
        total += node.value;
    }
    return total;
}

void main() {
    uint id = gl_GlobalInvocationID.x;
    if (pushes != 0u) {
        if (id < valueCount) push(id);
    } else if (id < LISTS) {
        sums[id] = sum(Node(heads[id]));
    }
}
