// The members that a coherent pointer leads to are decorated, whatever their types. Others are not.
// compiler: spirv

typedef uint64_t Totals;

struct TotalsData { [[vk::ext_decorate(/* Coherent */ 23)]] uint done; [[vk::ext_decorate(/* Coherent */ 23)]] uint padding0; [[vk::ext_decorate(/* Coherent */ 23)]] float2 sum; };
typedef vk::BufferPointer<TotalsData, 16> TotalsAt;

typedef uint64_t Parts;
struct PartsData { [[vk::ext_decorate(/* Coherent */ 23)]] float2 parts; };
typedef vk::BufferPointer<PartsData, 8> PartsAt;

typedef uint64_t Queue;

static const uint count = 0u, items = 8u; // The byte offset of each member of QueueData.

typedef uint64_t Inputs;
typedef vk::BufferPointer<float2, 8> InputsAt;
struct Push { Totals totals; Parts shares; Queue queue; Inputs inputs; };
[[vk::push_constant]] ConstantBuffer<Push> push : register(b0, space63);

struct CoherentFloat2 { [[vk::ext_decorate(/* Coherent */ 23)]] float2 value; };

typedef vk::BufferPointer<CoherentFloat2, 4> CoherentFloat2At;

[numthreads(8, 1, 1)]
void main(uint i : SV_DispatchThreadID) {
    PartsAt(push.shares + uint64_t(i) * 8ull).Get().parts = InputsAt(push.inputs + uint64_t(i) * 8ull).Get();
    DeviceMemoryBarrier();
    uint previousDone;
    InterlockedAdd(TotalsAt(push.totals).Get().done, 1u, previousDone);
    if (previousDone == 7u) {
        DeviceMemoryBarrier();
        TotalsAt(push.totals).Get().sum += PartsAt(push.shares).Get().parts + CoherentFloat2At(push.queue + uint64_t(items)).Get().value;
    }
}
