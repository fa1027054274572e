// Control flow: a selector of 32 bits is untouched.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    switch (u[0]) {
        case 5:
            u[1] = 1;
            break;
    }
}
