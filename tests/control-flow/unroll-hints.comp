// [unroll] stays only on the loops that DXC can count.
#version 450
#extension GL_EXT_control_flow_attributes : require
layout(local_size_x = 1) in;
layout(binding = 0) uniform Settings { uint taps; };
layout(binding = 1) buffer Sums { uint sums[]; };
layout(constant_id = 0) const uint ROUNDS = 2u;
const uint STEPS = ROUNDS * 2u;
const int RADIUS = 2;

void main() {
    [[unroll]] for (int x = -RADIUS; x <= RADIUS; x++) sums[x + RADIUS]++;
    [[unroll]] for (uint gap = 8u; gap > 0u; gap >>= 1) sums[gap]++;
    [[unroll]] for (float t = 0.0; t < 1.0; t += 0.5) sums[uint(t * 4.0)]++;

    [[unroll]] for (uint i = 0u; i < taps; i++) sums[i]++;
    [[unroll]] for (uint i = 0u; i < STEPS; i++) sums[i]++;
    [[unroll]] for (uint i = 0u; i < 8u; i++) i += sums[i];
    [[unroll]] for (uint i = 0u; i < 5000u; i++) sums[i]++;
    [[unroll]] while (sums[0] < 9u) sums[0]++;
}
