// Values that HLSL has no semantic for: a wave's index is an assumption.

[numthreads(8, 1, 1)]
void main() {
    uint waves = (8 + WaveGetLaneCount() - 1u) / WaveGetLaneCount();
}
