// Raw accesses: a bool is a word.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    bool on;
    vec2 at[];
} b;

void main() {
    b.on = !b.on;
}
