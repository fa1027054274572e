// What a shader does not use of a header is not read: its comments go with it, and a mistake in it stops nothing.
#include "unused-header-code.hlsli"

RWStructuredBuffer<uint> total : register(u1);

[numthreads(64, 1, 1)]
void main(uint index : SV_GroupIndex)
{
    InterlockedAdd(total[0], clamped(index));
}
