// Aliased arguments: an argument that the callee touches is copied.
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
    int gCopy = g;
    peek(gCopy);
    g = gCopy;
}
