// A block takes the name of its typedef. modf writes a local, and a bare matrix is taken to lie row after row.
struct Split {
    float fraction;
    float whole; // toward zero
};
typedef vk::BufferPointer<Split> SplitRef;

cbuffer Params { SplitRef split; uint64_t transform; };

[numthreads(1, 1, 1)]
void main() {
    float3x4 toWorld = vk::RawBufferLoad<float3x4>(transform);
    split.Get().fraction = modf(toWorld[1].w, split.Get().whole);
}
