// Raw accesses: Shader Model 5 loads and stores only words.
// atomport: --shader-model 5.0
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint on = 0u;
static const uint at = 8u;

[numthreads(8, 1, 1)]
void main() {
    b.Store2(at, b.Load2(at + 8));
}
