// Blocks: a block beyond the largest stride is raw.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    float a[600];
    uint n;
} b;

void main() {
    b.n = 1u;
}
