// Writes to split members: an increment gives the old value.

RWBuffer<int> b;

[numthreads(8, 1, 1)]
void main() {
    int old = b[0]++;
}
