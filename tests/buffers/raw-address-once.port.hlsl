// The address of a struct or matrix in a raw buffer is computed once. Four bytes that fill a word move as one.

// Widened from 8 bits, so not laid out as in a buffer: colour.
struct Node {
    float3x2 turn;
    uint4 colour;
    uint next;
};
RWByteAddressBuffer Tree : register(u0); // GLSL block Tree
static const uint root = 0u, nodes = 8u; // The byte offset of each member of Tree.
static const uint NODE_STRIDE = 32u;
static const uint NODE_TURN_OFFSET = 0u;
static const uint NODE_COLOUR_OFFSET = 24u;
static const uint NODE_NEXT_OFFSET = 28u;
RWByteAddressBuffer Odd : register(u1); // GLSL block Odd
static const uint first = 0u, unaligned = 1u, last = 8u; // The byte offset of each member of Odd.

int loadSignedByte(RWByteAddressBuffer bytes, uint offset) {
    return (int(bytes.Load(offset & ~3u) >> (offset % 4u * 8u)) << 24) >> 24;
}

[numthreads(1, 1, 1)]
void main(uint i : SV_GroupIndex) {
    uint index = Tree.Load(root) + i;
    uint offset = nodes + index * NODE_STRIDE;
    Node node;
    node.turn = float3x2(Tree.Load<float2>(offset + NODE_TURN_OFFSET), Tree.Load<float2>(offset + NODE_TURN_OFFSET + 8), Tree.Load<float2>(offset + NODE_TURN_OFFSET + 2 * 8));
    node.colour = unpack_u8u32(Tree.Load(offset + NODE_COLOUR_OFFSET));
    node.next = Tree.Load(offset + NODE_NEXT_OFFSET);
    uint offset2 = nodes + node.next * NODE_STRIDE + NODE_TURN_OFFSET;
    node.turn = float3x2(Tree.Load<float2>(offset2), Tree.Load<float2>(offset2 + 8), Tree.Load<float2>(offset2 + 2 * 8));
    uint4 operand = uint4(int4(loadSignedByte(Odd, unaligned), loadSignedByte(Odd, unaligned + 1u), loadSignedByte(Odd, unaligned + 2u), loadSignedByte(Odd, unaligned + 3u))) & 0xFFu;
    node.colour = (node.colour + operand) & 0xFFu;
    uint offset3 = nodes + (2u + i) * NODE_STRIDE;
    Tree.Store<float2>(offset3 + NODE_TURN_OFFSET, node.turn[0]);
    Tree.Store<float2>(offset3 + NODE_TURN_OFFSET + 8, node.turn[1]);
    Tree.Store<float2>(offset3 + NODE_TURN_OFFSET + 2 * 8, node.turn[2]);
    Tree.Store(offset3 + NODE_COLOUR_OFFSET, node.colour.x | (node.colour.y << 8) | (node.colour.z << 16) | (node.colour.w << 24));
    Tree.Store(offset3 + NODE_NEXT_OFFSET, node.next);
}
