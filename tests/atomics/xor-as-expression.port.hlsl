// An atomic within an expression needs a variable for Interlocked's out argument.
RWStructuredBuffer<uint> flags : register(u0); // GLSL block Flags

[numthreads(1, 1, 1)]
void main() {
    uint previousFlags;
    InterlockedXor(flags[0], 6u, previousFlags);
    flags[1] = previousFlags + 1u;
}
