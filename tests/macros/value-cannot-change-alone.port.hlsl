// A list fixes TAPS, so no other value shows whether the block depends on it. SCALES sizes only a list. LIGHTS is divided.
#define TAPS 2
#define SCALES 2
#define LIGHTS 64
cbuffer Blur : register(b0) { float offsets[TAPS] : packoffset(c0); float gain : packoffset(c2); };
cbuffer Lights : register(b1) { uint masks[LIGHTS / 32] : packoffset(c0); uint count : packoffset(c2); };
RWStructuredBuffer<float> results : register(u2); // GLSL block Results
static const float weights[TAPS] = { 0.75, 0.25 };
static const float scales[SCALES] = { 1.0, 2.0 };

[numthreads(1, 1, 1)]
void main() {
    results[masks[1] + count] = offsets[1] * weights[1] * scales[1] * gain;
}
