// Aliased arguments: arguments that are apart are not copied.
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
    int x, a[2];
    ivec2 v;
    peek(x);
    two(x, v.x);
    two(v.x, v.y);
    two(a[0], a[1]);
    two(g, x);
}
