#version 450

// Dropped branches are reported by file. Where they are kept, a header's helper that only one uses gains no condition.
// atomport:
// atomport kept: --keep-switches

float tint(float value) {
    return value;
}

layout(std430, binding = 0) buffer PixelsBlock { float pixels[]; };

layout(local_size_x = 1) in;

void main() {
    pixels[1] = tint(pixels[0]);
}
