// Aliased arguments: an argument passed twice is copied.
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
    int x = 1;
    int xCopy = x;
    two(x, xCopy);
    x = xCopy;
}
