// HLSL entry points: compute parameters become locals with their comments.

[numthreads(8, 1, 2)]
void blur(uint2 id : SV_DispatchThreadID, // where

uint lane : SV_GroupIndex) {}
