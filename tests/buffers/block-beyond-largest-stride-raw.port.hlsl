// Blocks: a block beyond the largest stride is raw.
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint a = 0u;
static const uint n = 2400u;

[numthreads(8, 1, 1)]
void main() {
    b.Store(n, 1u);
}
