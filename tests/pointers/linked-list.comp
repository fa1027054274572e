// A block that holds a pointer to its like, an open array behind a pointer, and an atomic through one.
// compiler: spirv
#version 460
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
layout(local_size_x = 4) in;

layout(buffer_reference) buffer Node;

// One link of a list.
layout(buffer_reference, std430, buffer_reference_align = 8) buffer Node {
    Node next; // zero at the end
    uint value;
    uint visits;
};
layout(buffer_reference, std430) writeonly buffer Sums { uint sums[]; };

layout(push_constant) uniform Roots {
    Node first;
    Sums results;
};

uint sum(Node node) {
    uint total = 0u;
    for (; uint64_t(node) != 0ul; node = node.next) {
        total += node.value;
        atomicAdd(node.visits, 1u);
    }
    return total;
}

void main() {
    results.sums[gl_GlobalInvocationID.x] = sum(first);
}
