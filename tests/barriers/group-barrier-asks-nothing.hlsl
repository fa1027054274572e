// Coherence: a group barrier asks for nothing.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    a[id.x] = 1;
    GroupMemoryBarrierWithGroupSync();
    b[id.x] = a[0];
}
