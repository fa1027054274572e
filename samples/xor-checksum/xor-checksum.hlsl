// XORs all words of a buffer into one. XOR commutes, so the order of the atomics does not matter.
#define LANES 64

cbuffer Params : register(b0) {
    uint wordCount;
};
StructuredBuffer<uint> words : register(t1);
RWStructuredBuffer<uint> checksum : register(u2);

groupshared uint groupSum;

[numthreads(LANES, 1, 1)]
void main(uint3 id : SV_DispatchThreadID, uint lane : SV_GroupIndex) {
    if (lane == 0) {
        groupSum = 0;
    }
    GroupMemoryBarrierWithGroupSync();

    if (id.x < wordCount) {
        InterlockedXor(groupSum, words[id.x]);
    }
    GroupMemoryBarrierWithGroupSync();

    // One atomic on the buffer for the whole group.
    if (lane == 0) {
        InterlockedXor(checksum[0], groupSum);
    }
}
