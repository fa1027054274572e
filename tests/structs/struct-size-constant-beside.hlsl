// sizeof: a struct's size is a constant beside it.

RWByteAddressBuffer raw;
struct Node {
    uint next;
    float weight;
};

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    Node node = raw.Load<Node>(id.x * sizeof(Node));
}
