// A block that holds a pointer to its like, an open array behind a pointer, and an atomic through one.
// compiler: spirv

typedef uint64_t Node;

// One link of a list.
struct NodeData {
    Node next; // zero at the end
    uint value;
    uint visits;
};
typedef vk::BufferPointer<NodeData, 8> NodeAt;

typedef uint64_t Sums;
typedef vk::BufferPointer<uint, 4> SumsAt;

struct Roots {
    Node first;
    Sums results;
};
[[vk::push_constant]] ConstantBuffer<Roots> roots : register(b0, space63);

uint sum(Node node) {
    uint total = 0u;
    for (; node != 0ull; node = NodeAt(node).Get().next) {
        total += NodeAt(node).Get().value;
        InterlockedAdd(NodeAt(node).Get().visits, 1u);
    }
    return total;
}

[numthreads(4, 1, 1)]
void main(uint3 globalInvocationId : SV_DispatchThreadID) {
    SumsAt(roots.results + uint64_t(globalInvocationId.x) * 4ull).Get() = sum(roots.first);
}
