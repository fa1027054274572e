// Dropped branches are reported by file. Where they are kept, a header's helper that only one uses gains no condition.
// atomport:
// atomport kept: --keep-switches
#include "inlined-helper.hlsli"
RWStructuredBuffer<float> pixels : register(u0);

[numthreads(1, 1, 1)]
void main() {
#ifdef FOG
    pixels[0] = fog(pixels[1]);
#endif
    pixels[1] = tint(pixels[0]);
}
