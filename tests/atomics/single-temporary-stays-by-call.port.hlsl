// Temporaries of atomics: a single temporary stays by its call.
groupshared uint u;
groupshared int s;
static uint a;

[numthreads(8, 1, 1)]
void main() {
    a = 1u;
    uint unused;
    InterlockedExchange(u, 1u, unused);
}
