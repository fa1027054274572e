#version 450

#if defined(TAPS) && TAPS != 3
#error TAPS was ported for 3
#endif

// A constant that a macro may override stays open to every value, unless its value decides an offset.
// atomport: --keep-switches
#ifndef LANES
const uint LANES = 32u;
#endif
#ifndef TAPS
const uint TAPS = 3u;
#endif
layout(std140, binding = 1) uniform Filter { float taps[2]; float taps_last; float gain; };
layout(std430, binding = 0) buffer LevelsBlock { float levels[]; };

layout(local_size_x = LANES) in;

void main() {
    uint lane = gl_LocalInvocationIndex;
    levels[LANES - 1u - lane] = taps[1] * gain;
}
