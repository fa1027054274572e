// Compile-time constants: only what C++ cannot compute is folded.
#version 460
layout(local_size_x = 8) in;
const ivec2 SIZE = ivec2(3, 5);
const int PAD = 2;
shared float a[SIZE.y + PAD];

void main() {
    int x = SIZE.x;
}
