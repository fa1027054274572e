// HLSL has no coherent pointer, so words are read and written through one by atomics.
// compiler: spirv

typedef uint64_t Words;
typedef vk::BufferPointer<uint, 4> WordsAt;
struct Push { Words table; };
[[vk::push_constant]] ConstantBuffer<Push> push : register(b0, space63);

[numthreads(64, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    uint unused;
    Words own = push.table;
    InterlockedExchange(WordsAt(own + uint64_t(localInvocationIndex) * 4ull).Get(), 1u, unused);
    DeviceMemoryBarrierWithGroupSync();
    uint value;
    InterlockedOr(WordsAt(own + uint64_t(63u - localInvocationIndex) * 4ull).Get(), 0u, value);
    InterlockedExchange(WordsAt(own + uint64_t(64u + localInvocationIndex) * 4ull).Get(), value, unused);
}
