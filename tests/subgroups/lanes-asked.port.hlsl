// Values that HLSL has no semantic for: lanes are asked for.

uint4 waveMaskBelow() {
    int4 belowBits = clamp(int(WaveGetLaneIndex()) - int4(0, 32, 64, 96), 0, 32);
    uint4 below = select(belowBits == 32, ~0u, (1u << belowBits) - 1u);
    return below;
}

[numthreads(8, 1, 1)]
void main() {
    uint4 m = waveMaskBelow() + WaveGetLaneCount();
}
