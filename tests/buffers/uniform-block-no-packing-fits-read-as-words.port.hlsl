// Blocks: a uniform block that no packing fits is read as words.

struct U { uint4 words[2]; };

ConstantBuffer<U> u : register(b0);

[numthreads(8, 1, 1)]
void main() {
    float tap = asfloat(u.words[3 * 4 / 16u][3 * 4 / 4u % 4u]);
}
