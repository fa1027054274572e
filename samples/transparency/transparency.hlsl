// The first pass of order-independent transparency: every fragment joins a linked list for its pixel.
// A later pass sorts each list by depth and blends it.

struct Node {
    uint colour; // RGBA, 8 bits each
    float depth;
    uint next;   // the node's index plus one, or 0 at the end of a list
};

struct Fragment {
    float4 position : SV_Position;
    float4 colour : COLOR0;
};

cbuffer Params : register(b0) {
    uint nodeCapacity;
};
RWTexture2D<uint> heads : register(u1);
RWStructuredBuffer<Node> nodes : register(u2);

uint packColour(float4 colour) {
    uint4 bytes = uint4(saturate(colour) * 255.0 + 0.5);
    return bytes.r | (bytes.g << 8) | (bytes.b << 16) | (bytes.a << 24);
}

// The depth test must come first, or hidden fragments would join the lists too.
[earlydepthstencil]
void main(Fragment fragment) {
    if (fragment.colour.a <= 0.0) {
        return;
    }

    // The counter goes on past the capacity, which tells the host how much room it needed.
    uint index = nodes.IncrementCounter();
    if (index < nodeCapacity) {
        Node node;
        node.colour = packColour(fragment.colour);
        node.depth = fragment.position.z;
        InterlockedExchange(heads[uint2(fragment.position.xy)], index + 1, node.next);
        nodes[index] = node;
    }
}
