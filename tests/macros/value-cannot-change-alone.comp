// A list fixes TAPS, so no other value shows whether the block depends on it. SCALES sizes only a list. LIGHTS is divided.
#version 450
#define TAPS 2
#define SCALES 2
#define LIGHTS 64
layout(std140, binding = 0) uniform Blur { float offsets[TAPS]; float gain; };
layout(std140, binding = 1) uniform Lights { uint masks[LIGHTS / 32]; uint count; };
layout(local_size_x = 1) in;
layout(std430, binding = 2) buffer Results { float results[]; };
const float weights[TAPS] = {0.75, 0.25};
const float scales[SCALES] = {1.0, 2.0};

void main() {
    results[masks[1] + count] = offsets[1] * weights[1] * scales[1] * gain;
}
