// Stored values: a whole block is no value.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    uint n;
    float x;
} b;

void main() {
    b;
}
