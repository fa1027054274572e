// Stored values: a raw value is copied in and out of a call.
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint n = 0u;
static const uint at = 8u;

void twice(inout uint x) {
    x *= 2u;
}

[numthreads(8, 1, 1)]
void main() {
    uint nCopy = b.Load(n);
    twice(nCopy);
    b.Store(n, nCopy);
}
