// Raw accesses: a bool is a word.
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint on = 0u;
static const uint at = 8u;

[numthreads(8, 1, 1)]
void main() {
    b.Store(on, uint(!bool(b.Load(on))));
}
