// The first pass of order-independent transparency: every fragment joins a linked list for its pixel.
// A later pass sorts each list by depth and blends it.

#version 450

struct Node {
    uint colour; // RGBA, 8 bits each
    float depth;
    uint next;   // the node's index plus one, or 0 at the end of a list
};

layout(location = 0) in vec4 colour;

layout(std140, binding = 0) uniform Params {
    uint nodeCapacity;
};
layout(r32ui, binding = 1) uniform uimage2D heads;
layout(std430, binding = 2) buffer NodesBlock { Node nodes[]; };
layout(std430, binding = 3) buffer NodesCounterBlock { uint nodesCounter; };

uint packColour(vec4 colour) {
    uvec4 bytes = uvec4(clamp(colour, 0.0, 1.0) * 255.0 + 0.5);
    return bytes.r | (bytes.g << 8) | (bytes.b << 16) | (bytes.a << 24);
}

layout(early_fragment_tests) in;

// The depth test must come first, or hidden fragments would join the lists too.
void main() {
    if (colour.a <= 0.0) {
        return;
    }

    // The counter goes on past the capacity, which tells the host how much room it needed.
    uint index = atomicAdd(nodesCounter, 1u);
    if (index < nodeCapacity) {
        Node node;
        node.colour = packColour(colour);
        node.depth = gl_FragCoord.z;
        node.next = imageAtomicExchange(heads, ivec2(uvec2(gl_FragCoord.xy)), index + 1u);
        nodes[index] = node;
    }
}
