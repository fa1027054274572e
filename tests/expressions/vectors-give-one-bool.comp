// Equality: vectors give one bool.
#version 460
layout(local_size_x = 8) in;
vec2 a, b;

void main() {
    bool same = a == b || a != b || a.x == b.x;
}
