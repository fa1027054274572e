// sizeof: a scalar's size is a number.

RWByteAddressBuffer raw;
struct Node {
    uint next;
    float weight;
};

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    raw.Store(id.x * sizeof(uint), 1);
}
