#include "common.hlsli"

StructuredBuffer<Item> items : register(t1);
RWByteAddressBuffer totals : register(u2);
RWTexture2D<uint> heat : register(u3);
groupshared uint tally;
static const float weights[2] = {0.25, 0.75};

float weigh(Item item, inout int steps) {
    float3 moved = mul(transform, float4(item.position, 1)).xyz;
    switch (item.flags & 3) {
    case 0:
        steps++;
        break;
    default:
        steps -= 2 % 3;
    }
    return item.flags > 4 ? saturate(SQUARE(moved.x)) : lerp(weights[0], weights[1], frac(length(moved)));
}

[numthreads(LANES, 1, 1)]
void main(uint3 id : SV_DispatchThreadID, uint lane : SV_GroupIndex) {
    if (lane == 0) {
        tally = 0;
    }
    GroupMemoryBarrierWithGroupSync();
    int steps = 0;
    [unroll] for (int i = 0; i < 2; ++i) {
        uint before;
        InterlockedAdd(tally, (uint)(weigh(items[id.x], steps) * 16), before); // in shared memory
        totals.InterlockedMax(0, asuint(steps));
    }
#if LANES > 4
    InterlockedOr(heat[id.xy], 1u << lane);
#endif
}
