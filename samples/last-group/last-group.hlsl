// A sum of any length in one dispatch. Each group reduces its share and takes a ticket; the one that takes the last ticket adds up
// the partial sums. No group waits for another, so it does not matter how many run at once.

static const uint GROUP_SIZE = 16;

cbuffer Params : register(b0) {
    uint valueCount;
};

StructuredBuffer<uint> values : register(t1);
// Without globallycoherent, a barrier would show these to their own group only.
globallycoherent RWStructuredBuffer<uint> partials : register(u2);
// Zero at first. The last group clears it for the next dispatch.
RWStructuredBuffer<uint> tickets : register(u3);
RWStructuredBuffer<uint> total : register(u4);

groupshared uint sums[GROUP_SIZE];
groupshared uint ticket;

uint sumOfGroup(uint lane, uint value) {
    sums[lane] = value;
    for (uint stride = GROUP_SIZE / 2; stride > 0; stride /= 2) {
        GroupMemoryBarrierWithGroupSync();
        if (lane < stride) sums[lane] += sums[lane + stride];
    }
    GroupMemoryBarrierWithGroupSync();
    return sums[0];
}

[numthreads(GROUP_SIZE, 1, 1)]
void main(uint id : SV_DispatchThreadID, uint lane : SV_GroupIndex, uint group : SV_GroupID) {
    uint groupCount = (valueCount + GROUP_SIZE - 1) / GROUP_SIZE;
    if (group >= groupCount) return;

    uint sum = sumOfGroup(lane, id < valueCount ? values[id] : 0);
    if (lane == 0) {
        partials[group] = sum;
        // The partial sum must be out before the ticket says so.
        DeviceMemoryBarrier();
        InterlockedAdd(tickets[0], 1, ticket);
    }
    // This shares the ticket, and keeps every lane's reads of the partial sums after it.
    AllMemoryBarrierWithGroupSync();
    if (ticket != groupCount - 1) return;

    sum = 0;
    for (uint i = lane; i < groupCount; i += GROUP_SIZE) sum += partials[i];
    sum = sumOfGroup(lane, sum);
    if (lane == 0) {
        total[0] = sum;
        InterlockedAnd(tickets[0], 0);
    }
}
