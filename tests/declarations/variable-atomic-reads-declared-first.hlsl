// Results and their variables: a variable that the atomic reads is declared first.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    uint before;
    InterlockedXor(u[0], before, before);
}
