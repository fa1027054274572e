#version 450

// DXC's __decltype and is_same.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

uint bitsOf(float value) {
    float twice = value + value;
    return true ? floatBitsToUint(twice) : uint(twice);
}

uint bitsOf(uint value) {
    uint twice = value + value;
    return false ? twice : twice;
}

layout(local_size_x = 1) in;

void main() {
    results[0] = bitsOf(1.0f);
    results[1] = bitsOf(3u);
    results[2] = uint(2.5) + 0u;
}
