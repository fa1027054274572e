// Blocks: blocks of one binding are one raw buffer.
RWByteAddressBuffer words : register(u0); // GLSL block A

uint load_words(uint i) {
    return words.Load(i * 4u);
}

void store_pairs(uint i, uint2 value) {
    words.Store2(i * 8u, value);
}

[numthreads(8, 1, 1)]
void main() {
    store_pairs(2, (uint2)load_words(3));
}
