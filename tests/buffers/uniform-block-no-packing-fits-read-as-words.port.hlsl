// Blocks: a uniform block that no packing fits is read as words.

struct U { uint4 words[2]; };

ConstantBuffer<U> u : register(b0);

uint uWord(uint offset) {
    return u.words[offset / 16u][offset / 4u % 4u];
}

[numthreads(8, 1, 1)]
void main() {
    float tap = asfloat(uWord(3 * 4));
}
