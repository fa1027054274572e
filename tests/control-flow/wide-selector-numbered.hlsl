// Control flow: a wide selector is numbered.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    uint64_t k = u[0];
    switch (k) {
        case 5:
            u[1] = 1;
            break;
    }
}
