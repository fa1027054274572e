// Copies the readings that lie below a limit to the front of another buffer, in no fixed order.
// A group first counts its survivors, so that one atomic reserves room for all of them.

struct Survivor {
    uint index;
    int reading;
};

cbuffer Params : register(b0) {
    uint readingCount;
    int limit;
};
StructuredBuffer<int> readings : register(t1); // GLSL block Readings
RWStructuredBuffer<uint> survivorCount : register(u2); // GLSL block Total
RWStructuredBuffer<Survivor> survivors : register(u3); // GLSL block Survivors

groupshared uint groupCount;
groupshared uint groupStart;

[numthreads(32, 1, 1)]
void main(uint index : SV_DispatchThreadID, uint localInvocationIndex : SV_GroupIndex) {
    if (localInvocationIndex == 0u) {
        groupCount = 0u;
    }
    GroupMemoryBarrierWithGroupSync();

    // Only the chosen branch is evaluated, so a reading that is dropped takes no place.
    bool keep = index < readingCount && readings[index] < limit;
    uint place;
    if (keep) {
        uint previousGroupCount;
        InterlockedAdd(groupCount, 1u, previousGroupCount);
        place = previousGroupCount;
    } else {
        place = 0u;
    }
    GroupMemoryBarrierWithGroupSync();

    if (localInvocationIndex == 0u) {
        InterlockedAdd(survivorCount[0], groupCount, groupStart);
    }
    GroupMemoryBarrierWithGroupSync();

    if (keep) {
        Survivor survivor = { index, readings[index] };
        survivors[groupStart + place] = survivor;
    }
}
