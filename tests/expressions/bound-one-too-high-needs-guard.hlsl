// Shifts and remainders: a bound that is one too high needs the guard.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main() {
    for (int i = 0; i <= 32; i++) n[0] = 1 << i;
}
