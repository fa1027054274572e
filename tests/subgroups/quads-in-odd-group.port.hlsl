// A group of six does not divide into Direct3D's quads.
// compiler: dxil spirv
RWStructuredBuffer<uint> values : register(u0); // GLSL block Values

uint waveReadLaneXor(uint value, uint mask) {
    return WaveReadLaneAt(value, WaveGetLaneIndex() ^ mask);
}

[numthreads(6, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    values[localInvocationIndex] = waveReadLaneXor(localInvocationIndex, 1u);
}
