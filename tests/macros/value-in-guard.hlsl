// Another START could make the remainder negative, and more BITS could pass the width. ROUNDS can do neither.
#define START 1
#define BITS 8
#define ROUNDS 6

RWStructuredBuffer<int> cells : register(u0);

[numthreads(1, 1, 1)]
void main() {
    for (int i = START; i < 4; i++) cells[0] += i % 3;
    for (uint bit = 0; bit < BITS; bit++) cells[1] |= 1 << bit;
    for (int j = 0; j < ROUNDS; j++) cells[2] += j % 4;
}
