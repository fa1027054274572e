// Reassigned resources: a resource assigned in a branch needs a branch.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    RWStructuredBuffer<uint> h = a;
    if (id.x) h = b;
    h[0] = 2;
}
