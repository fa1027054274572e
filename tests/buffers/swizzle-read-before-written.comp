// Stored values: a swizzle is read before it is written.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    uint n;
    vec2 at[];
} b;

void main() {
    b.at[0].yx = b.at[0];
}
