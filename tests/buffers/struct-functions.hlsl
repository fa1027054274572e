// Structs in raw buffers: a struct gets its functions.

RWByteAddressBuffer raw;
struct Node {
    uint next;
    float weight;
};

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    Node node = raw.Load<Node>(id.x * 8);
    raw.Store<Node>(0, node);
}
