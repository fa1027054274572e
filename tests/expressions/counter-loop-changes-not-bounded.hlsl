// Shifts and remainders: a counter that the loop changes is not bounded.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main() {
    for (int i = 0; i < 8; i++) {
        i -= n[1];
        n[0] = i % 4;
    }
}
