#include "bins.hlsli"

StructuredBuffer<uint> values : register(t1);

[numthreads(LANES, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    InterlockedAdd(bins[values[id.x] % BINS], 1);
}
