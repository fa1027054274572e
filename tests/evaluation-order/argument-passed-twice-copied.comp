// Aliased arguments: an argument passed twice is copied.
#version 460
layout(local_size_x = 8) in;
int g, seen;

void peek(inout int a) {
    a++;
    seen = g;
}

void two(inout int a, inout int b) {
    a += b++;
}

void main() {
    int x = 1;
    two(x, x);
}
