#define BRIGHT
#include "scene.hlsli"

[numthreads(8, 8, 1)]
void main(uint2 id : SV_DispatchThreadID) {
    precise float height = wrap(shine(id.x)) * 2 + 1;
    InterlockedMax(depth[id], uint(height + fetch(maps[NonUniformResourceIndex(id.y)])));
}
