// Temporaries of atomics: unused results share a variable.
groupshared uint u;
groupshared int s;
static uint a;

[numthreads(8, 1, 1)]
void main() {
    uint unused;
    if (a > 0u) InterlockedExchange(u, 1u, unused);
    InterlockedExchange(s, 2, unused);
}
