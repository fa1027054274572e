// Versions and extensions: ES begins with its version and pastes no tokens.
// atomport: --target es

// Licence.
#define ATOMIC(op, to) Interlocked##op(to, 1)
RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    ATOMIC(Max, u[0]);
}
