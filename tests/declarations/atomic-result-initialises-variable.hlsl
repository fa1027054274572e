// Results and their variables: an atomic's result initialises its variable.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    uint before;
    InterlockedXor(u[0], 1, before);
}
