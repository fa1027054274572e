// Temporaries of atomics: temporaries of two statements stay apart.
groupshared uint u;
groupshared int s;
static uint a;

[numthreads(8, 1, 1)]
void main() {
    uint previousU;
    InterlockedAdd(u, 1u, previousU);
    a += previousU;
    uint previousU2;
    InterlockedOr(u, 2u, previousU2);
    a += previousU2;
}
