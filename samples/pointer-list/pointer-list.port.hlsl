// Linked lists through pointers. In a first dispatch each invocation pushes a node onto the list of its key, by exchanging the
// list's head for the node's address. In a second, each walks one list and sums it.

static const uint LISTS = 8u;

typedef uint64_t Node;

struct NodeData {
    Node next; // null at the end
    uint value;
};
typedef vk::BufferPointer<NodeData, 16> NodeAt;

typedef uint64_t Values;

typedef vk::BufferPointer<uint, 4> ValuesAt;

cbuffer Params : register(b0) {
    Values source;
    Node pool; // has a node for each value
    uint valueCount;
    uint pushes; // zero in the second dispatch
};

// Null at first. They are integers because no atomic takes a pointer.
RWStructuredBuffer<uint64_t> heads : register(u1); // GLSL block Heads
RWStructuredBuffer<uint> sums : register(u2); // GLSL block Sums

// No list is read before the next dispatch, so a node may be published before its link is set.
void push(uint id) {
    uint value = ValuesAt(source + uint64_t(id) * 4ull).Get();
    Node node = pool + uint64_t(id) * 16ull;
    NodeAt(node).Get().value = value;
    uint64_t previousHeads;
    InterlockedExchange(heads[value % LISTS], node, previousHeads);
    NodeAt(node).Get().next = previousHeads;
}

uint sum(Node first) {
    uint total = 0u;
    for (Node node = first; node != 0ull; node = NodeAt(node).Get().next) {
        total += NodeAt(node).Get().value;
    }
    return total;
}

[numthreads(8, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
    if (pushes != 0u) {
        if (id < valueCount) push(id);
    } else if (id < LISTS) {
        sums[id] = sum(heads[id]);
    }
}
