// Rasterizer-ordered views: an ordinary view needs no interlock.
// atomport: --stage fragment

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

void main() {
    u[0]++;
}
