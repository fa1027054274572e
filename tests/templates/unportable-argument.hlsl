// A template argument that cannot be ported matters only where the template uses it.
RWStructuredBuffer<uint> results : register(u0);

template <typename Resource> struct Handle {
    uint slot;
    Resource open() { return ResourceDescriptorHeap[slot]; }
};

template <typename Resource> struct Range {
    Handle<Resource> first;
    uint count;
};

template <typename Resource> uint end(Range<Resource> range) { return range.first.slot + range.count; }

[numthreads(1, 1, 1)]
void main() {
    Handle<FeedbackTexture2D> scene = {4};
    Range<FeedbackTexture2D> scenes;
    scenes.first = scene;
    scenes.count = 2;
    Handle<Texture2D<double> > depth = {1};
    results[0] = end(scenes) + depth.slot;
}
