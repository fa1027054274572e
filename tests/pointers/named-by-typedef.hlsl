// A block takes the name of its typedef. modf writes a local, and a bare matrix is taken to lie row after row.
struct Split {
    float fraction;
    float whole; // toward zero
};
typedef vk::BufferPointer<Split> SplitRef;

struct Scale { float factor, bias; };

cbuffer Params { SplitRef split; uint64_t transform; };

[numthreads(1, 1, 1)]
void main() {
    float3x4 toWorld = vk::RawBufferLoad<float3x4>(transform);
    Scale scale = vk::RawBufferLoad<Scale>(transform + 48); // whole
    split.Get().fraction = modf(toWorld[1].w * scale.factor, split.Get().whole);
}
