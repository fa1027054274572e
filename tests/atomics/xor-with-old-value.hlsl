// The old value of an Interlocked call is the result of the GLSL function.
// atomport:
// atomport es: --target es
RWStructuredBuffer<uint> flags : register(u0);

[numthreads(1, 1, 1)]
void main() {
    uint old;
    InterlockedXor(flags[0], 6, old);
    flags[1] = old;
}
