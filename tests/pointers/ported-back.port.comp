#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_buffer_reference : require

// The names that a port from GLSL gives to addresses are pointers again, but for one that is computed with in place.
layout(buffer_reference) buffer Node;
layout(buffer_reference, std430, buffer_reference_align = 16) coherent buffer Node { Node next; uint value; };

layout(std140, binding = 0) uniform Params { Node first, last; };

Node second(Node node) { return node.next; }

layout(local_size_x = 1) in;

void main() {
    Node node = second(first);
    uint64_t beside = uint64_t(node);
    beside += 16ul;
    if (uint64_t(node = second(node)) != uint64_t(last)) Node(beside).next = node;
}
