// A constant that a macro may override stays open to every value, unless its value decides an offset.
// atomport: --keep-switches
#ifndef LANES
static const uint LANES = 32;
#endif
#ifndef TAPS
static const uint TAPS = 3;
#endif
cbuffer Filter : register(b1) { float taps[TAPS]; float gain; };
RWStructuredBuffer<float> levels : register(u0);

[numthreads(LANES, 1, 1)]
void main(uint lane : SV_GroupIndex) { levels[LANES - 1 - lane] = taps[1] * gain; }
