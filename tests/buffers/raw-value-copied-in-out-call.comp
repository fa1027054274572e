// Stored values: a raw value is copied in and out of a call.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    uint n;
    vec2 at[];
} b;

void twice(inout uint x) {
    x *= 2u;
}

void main() {
    twice(b.n);
}
