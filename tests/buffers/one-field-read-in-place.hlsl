// Structs in raw buffers: one field is read in place.

RWByteAddressBuffer raw;
struct Node {
    uint next;
    float weight;
};

[numthreads(8, 1, 1)]
void main() {
    uint next = raw.Load<Node>(8).next;
}
