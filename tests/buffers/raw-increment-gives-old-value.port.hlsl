// Stored values: an update of a raw value gives the old or the new one.
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint n = 0u;
static const uint at = 8u;

[numthreads(8, 1, 1)]
void main() {
    uint previous = b.Load(n);
    b.Store(n, previous + 1u);
    uint a = previous;
}
