// Coherence: what is exchanged across a device barrier is coherent.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    a[id.x] = 1;
    DeviceMemoryBarrierWithGroupSync();
    b[id.x] = a[0];
}
