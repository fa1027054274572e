// Temporaries of atomics: temporaries of one statement and type are declared together.
groupshared uint u;
groupshared int s;
static uint a;

[numthreads(8, 1, 1)]
void main() {
    uint previousU, previousU2;
    InterlockedAdd(u, 1u, previousU);
    int previousS;
    InterlockedAdd(s, 1, previousS);
    InterlockedOr(u, 2u, previousU2);
    a = previousU + uint(previousS) + previousU2;
}
