// The address of a struct or matrix in a raw buffer is computed once. Four bytes that fill a word move as one.
#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int8 : require
#extension GL_EXT_scalar_block_layout : require
layout(local_size_x = 1) in;

struct Node {
    mat3x2 turn;
    u8vec4 colour;
    uint next;
};
layout(binding = 0) buffer Tree { uint root; Node nodes[]; };
layout(scalar, binding = 1) buffer Odd { uint8_t first; i8vec4 unaligned; uint last; };

void main() {
    uint i = gl_LocalInvocationIndex;
    Node node = nodes[root + i];
    node.turn = nodes[node.next].turn;
    node.colour += u8vec4(unaligned);
    nodes[2u + i] = node;
}
