// Aliased arguments: arguments that are apart are not copied.
static int g, seen;

void peek(inout int a) {
    a++;
    seen = g;
}

void two(inout int a, inout int b) {
    a += b++;
}

[numthreads(8, 1, 1)]
void main() {
    int x = 0, a[2];
    int2 v = 0;
    peek(x);
    two(x, v.x);
    two(v.x, v.y);
    two(a[0], a[1]);
    two(g, x);
}
