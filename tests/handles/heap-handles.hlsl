// Heaps behind templated handle structs, casts, arguments, fields and choices.
// atomport: -fvk-bind-resource-heap 0 1
template <typename T>
struct Handle {
    uint index;
    T get() { return ResourceDescriptorHeap[index]; }
    T divergent() { return (T)ResourceDescriptorHeap[NonUniformResourceIndex(index)]; }
};

struct Bindings {
    Handle<ByteAddressBuffer> words;
    Handle<RWStructuredBuffer<float> > sums;
};
[[vk::push_constant]] ConstantBuffer<Bindings> bindings;

struct Pair { Buffer<float> first; Buffer<float> second; };

float head(Buffer<float> values) { return values[0]; }

template <typename D>
float viaTemplate(D descriptor) { return head(descriptor); }

[numthreads(8, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
    Pair pair = {ResourceDescriptorHeap[2], ResourceDescriptorHeap[3]};
    Buffer<float> chosen = bindings.words.index > 3 ? ResourceDescriptorHeap[4] : ResourceDescriptorHeap[5];
    float sum = pair.second[id] + chosen[id] + head(ResourceDescriptorHeap[6]) + viaTemplate(ResourceDescriptorHeap[7]);
    bindings.sums.get()[id] = sum + bindings.words.divergent().Load<float>(4 * id);
}
