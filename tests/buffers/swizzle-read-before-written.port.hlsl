// Stored values: a swizzle is read before it is written.
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint n = 0u;
static const uint at = 8u;

[numthreads(8, 1, 1)]
void main() {
    float2 value = b.Load<float2>(at);
    b.Store<float>(at + 4u, value.x);
    b.Store<float>(at, value.y);
}
