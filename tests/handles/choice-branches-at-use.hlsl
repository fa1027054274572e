// Resources as values: a choice branches at its use.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    RWStructuredBuffer<uint> h = id.x ? a : b;
    uint x = h[1];
}
