// Writes to split members: an out argument is copied back.

RWBuffer<float> b;

void twice(inout float x) {
    x *= 2;
}

[numthreads(8, 1, 1)]
void main() {
    twice(b[0]);
}
