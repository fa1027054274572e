// Interlocked calls: a raw minimum of a literal keeps its sign.
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint low = 0u;
static const uint keys = 8u;

[numthreads(8, 1, 1)]
void main() {
    b.InterlockedMin(low, int(5));
}
