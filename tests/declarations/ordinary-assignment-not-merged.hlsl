// Results and their variables: an ordinary assignment is not merged.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    uint x;
    x = u[0];
}
