#version 450

// Dropped branches are reported by file. Where they are kept, a header's helper that only one uses gains no condition.
// atomport:
// atomport kept: --keep-switches

float fog(float depth) {
    return depth * 0.5;
}

float tint(float value) {
#ifdef WARM
    value *= 1.25;
#endif
    return value;
}

layout(std430, binding = 0) buffer PixelsBlock { float pixels[]; };

layout(local_size_x = 1) in;

void main() {
#ifdef FOG
    pixels[0] = fog(pixels[1]);
#endif
    pixels[1] = tint(pixels[0]);
}
