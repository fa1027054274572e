// A sum of any length in one dispatch. Each group reduces its share and takes a ticket; the one that takes the last ticket adds up
// the partial sums. No group waits for another, so it does not matter how many run at once.

#version 450

const uint GROUP_SIZE = 16u;

layout(std140, binding = 0) uniform Params {
    uint valueCount;
};

layout(std430, binding = 1) readonly buffer ValuesBlock { uint values[]; };
// Without globallycoherent, a barrier would show these to their own group only.
layout(std430, binding = 2) coherent buffer PartialsBlock { uint partials[]; };
// Zero at first. The last group clears it for the next dispatch.
layout(std430, binding = 3) buffer TicketsBlock { uint tickets[]; };
layout(std430, binding = 4) buffer TotalBlock { uint total[]; };

shared uint sums[GROUP_SIZE];
shared uint ticket;

uint sumOfGroup(uint lane, uint value) {
    sums[lane] = value;
    for (uint stride = GROUP_SIZE / 2u; stride > 0u; stride /= 2u) {
        barrier();
        if (lane < stride) sums[lane] += sums[lane + stride];
    }
    barrier();
    return sums[0];
}

layout(local_size_x = GROUP_SIZE) in;

void main() {
    uint id = gl_GlobalInvocationID.x;
    uint lane = gl_LocalInvocationIndex;
    uint group = gl_WorkGroupID.x;
    uint groupCount = (valueCount + GROUP_SIZE - 1u) / GROUP_SIZE;
    if (group >= groupCount) return;

    uint sum = sumOfGroup(lane, id < valueCount ? values[id] : 0u);
    if (lane == 0u) {
        partials[group] = sum;
        // The partial sum must be out before the ticket says so.
        memoryBarrierBuffer();
        ticket = atomicAdd(tickets[0], 1u);
    }
    // This shares the ticket, and keeps every lane's reads of the partial sums after it.
    memoryBarrier();
    barrier();
    memoryBarrier();
    if (ticket != groupCount - 1u) return;

    sum = 0u;
    for (uint i = lane; i < groupCount; i += GROUP_SIZE) sum += partials[i];
    sum = sumOfGroup(lane, sum);
    if (lane == 0u) {
        total[0] = sum;
        atomicAnd(tickets[0], 0u);
    }
}
