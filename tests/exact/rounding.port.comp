#version 450

// lerp gives its ends exactly where they are equal, and f32tof16 rounds toward zero.
// atomport: --exact
layout(std430, binding = 0) readonly buffer InputsBlock { float inputs[]; };
layout(std430, binding = 1) buffer ResultsBlock { uint results[]; };

float exactLerp(float a, float b, float t) {
    return a + t * (b - a);
}

uvec3 exactHalfBits(vec3 x) {
    uvec3 result;
    for (int i = 0; i < 3; i++) {
        uint bits = floatBitsToUint(x[i]) & 0x7FFFFFFFu;
        uint magnitude = bits > 0x7F800000u ? 0x7E00u // NaN
            : bits == 0x7F800000u ? 0x7C00u // infinity
            : bits < 0x38800000u ? uint(abs(x[i]) * 16777216.0) // subnormal
            : min((bits - 0x38000000u) >> 13, 0x7BFFu);
        result[i] = ((floatBitsToUint(x[i]) >> 16) & 0x8000u) | magnitude;
    }
    return result;
}

layout(local_size_x = 1) in;

void main() {
    results[0] = floatBitsToUint(exactLerp(inputs[0], inputs[0], inputs[1])) - floatBitsToUint(inputs[0]);
    uvec3 halves = exactHalfBits(vec3(inputs[2], inputs[3], inputs[4]));
    for (int i = 0; i < 3; i++) {
        results[i + 1] = halves[i];
    }
}
