#include "scene.hlsli"

[numthreads(8, 8, 1)]
void main(uint2 id : SV_DispatchThreadID) {
    depth[id] = uint(wrap(twice(shine(id.y))));
}
