struct Pair { uint first; uint second; };
struct Roots { uint64_t pair; uint64_t list; int step; };
[[vk::push_constant]] Roots roots;

uint read() {
    return vk::BufferPointer<Pair, 8>(roots.pair + uint64_t(roots.step) * 8).Get().second;
}

[numthreads(8, 1, 1)]
void main(uint i : SV_GroupIndex) {
    uint found = roots.pair != 0 ? read() : 0;
    vk::BufferPointer<uint, 4>(roots.list + i * 4).Get() = found;
}
