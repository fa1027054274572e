#version 310 es
precision highp float;
precision highp int;

// Precision: ES holds a low precision result.
// atomport: --target es

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    int count = bitCount(u[1]);
    u[0] = uint(count) * 1000u;
}
