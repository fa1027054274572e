// Stored values: an update of a raw value gives the old or the new one.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    uint n;
    vec2 at[];
} b;

void main() {
    uint a = b.n++;
}
