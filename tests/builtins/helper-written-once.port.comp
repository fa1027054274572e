// Helpers: a helper is written once.

#version 450

layout(std430, binding = 0) buffer FBlock { float f[]; };

float fmod(float x, float y) {
    return x - y * trunc(x / y);
}

layout(local_size_x = 8) in;

void main() {
    f[0] = fmod(f[1], 2.0) + fmod(f[2], 3.0);
}
