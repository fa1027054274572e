// Control flow: hints stay and other attributes go.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    [fastopt] [unroll(4)] for (int i = 0; i < 4; i++) u[i] = 0;
}
