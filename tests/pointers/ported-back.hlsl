// The names that a port from GLSL gives to addresses are pointers again, but for one that is computed with in place.
typedef uint64_t Node;
struct NodeData { [[vk::ext_decorate(/* Coherent */ 23)]] Node next; [[vk::ext_decorate(/* Coherent */ 23)]] uint value; };
typedef vk::BufferPointer<NodeData, 16> NodeAt;

cbuffer Params { Node first, last; };

Node second(Node node) { return NodeAt(node).Get().next; }

[numthreads(1, 1, 1)]
void main() {
    Node node = second(first);
    Node beside = node;
    beside += 16;
    if ((node = second(node)) != last) NodeAt(beside).Get().next = node;
}
