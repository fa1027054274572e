// Resource parameters: an uncalled function is left out.

void idle(RWBuffer<uint> to) {
    to[0] = 1;
}

[numthreads(8, 1, 1)]
void main() {}
