// Direct3D has quad operations only in pixel and compute shaders.
// compiler: dxil spirv

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput { float4 position : SV_Position; };

float4 waveReadLaneXor(float4 value, uint mask) {
    return WaveReadLaneAt(value, WaveGetLaneIndex() ^ mask);
}

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = waveReadLaneXor(input.corner, 2u) - WaveReadLaneAt(input.corner, WaveGetLaneIndex() / 4u * 4u + 1u);
    return output;
}
