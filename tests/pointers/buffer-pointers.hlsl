// vk::BufferPointer, to a struct that is still to be defined too, with its casts; and raw loads and stores.

struct Node;
typedef vk::BufferPointer<Node, 16> Link;

struct Node {
    float3 position;
    uint visits;
    Link next;
};

struct Roots {
    Link first;
    uint64_t results;
    vk::BufferPointer<float> passedOn;
};
[[vk::push_constant]] Roots roots;

[numthreads(4, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
    float3 sum = 0;
    for (Link link = roots.first; (uint64_t)link != 0; link = link.Get().next) {
        sum += link.Get().position;
        InterlockedAdd(link.Get().visits, 1);
    }
    const Link second = Link((uint64_t)roots.first + 32);
    Node copy = second.Get();
    copy.position.x += vk::reinterpret_pointer_cast<float, 4>(second).Get();
    second.Get() = copy;
    vk::RawBufferStore<float3>(roots.results + 16 * id, sum * vk::RawBufferLoad<float>(roots.results), 16);
    vk::RawBufferStore<uint64_t>(roots.results + 256, (uint64_t)roots.passedOn + vk::RawBufferLoad(roots.results + 4));
}
