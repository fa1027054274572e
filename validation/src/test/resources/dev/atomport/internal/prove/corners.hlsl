RWStructuredBuffer<uint> data : register(u0);
RWStructuredBuffer<float> reals : register(u1);
RWTexture2D<float4> picture : register(u2);
Texture2D<float4> images[4] : register(t3);
SamplerState samplers[4] : register(s4);

[numthreads(8, 1, 1)]
void main(uint i : SV_GroupIndex) {
    uint tagged = data[i];
    data[tagged & 0x3FFFFFFF] = data[tagged & 0x3FFFFFFF] + 1;
    float x = reals[i];
    reals[i] = x * x + pow(x + 1, 2);
    picture[uint2(i, 0)] = images[NonUniformResourceIndex(i)].SampleLevel(samplers[NonUniformResourceIndex(i >> 1)], x, 0);
    data[i] = tagged & 0xFFFF;
}

// unproved: data[tagged & 0x3FFFFFFFu] = => data[tagged] =
// unproved: = data[tagged & 0x3FFFFFFFu] => = data[tagged]
// unproved: x * x => pow(x, 2.0)
// unproved: (x + 1.0) * (x + 1.0) => pow(x + 1.0, 2.0)
// unproved: rgba32f => r32f
// unproved: nonuniformEXT(i >> 1) => i >> 1
// unproved: uint16_t(tagged) => uint16_t(floatBitsToUint(float(tagged)))
