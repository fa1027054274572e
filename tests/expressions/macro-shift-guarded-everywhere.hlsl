// Shifts and remainders: if one use of a macro needs a guard all get it.

#define BIT(n) (1u << (n))
RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    int i = u[2];
    u[0] = BIT(3) | BIT(u[1]) | BIT(i);
}
