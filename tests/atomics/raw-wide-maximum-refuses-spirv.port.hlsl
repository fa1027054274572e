// Interlocked calls: a raw wide maximum refuses SPIR-V.

#ifdef __SPIRV_MAJOR_VERSION__
#error DXC cuts 64-bit atomics on raw buffers to 32 bits in SPIR-V
#endif

RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint low = 0u;
static const uint keys = 8u;

[numthreads(8, 1, 1)]
void main() {
    b.InterlockedMax64(keys, 1ull);
}
