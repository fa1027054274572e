#include "slots.hlsli"

[numthreads(LANES, 1, 1)]
void main(uint lane : SV_GroupIndex) {
    InterlockedOr(slots[0], 1u << lane);
}
