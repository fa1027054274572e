// Blocks: blocks of one binding are one raw buffer.
RWByteAddressBuffer words : register(u0); // GLSL block A

[numthreads(8, 1, 1)]
void main() {
    words.Store2(2 * 8, (uint2)words.Load(3 * 4));
}
