// With an int offset, a narrow value is promoted to int, so its field is sign-extended. With a narrow one it is not.
RWStructuredBuffer<int> words : register(u0); // GLSL block Words

int signExtend8(int value) {
    return (value << 24) >> 24;
}

int extractBits(int value, int offset, int bits) {
    return bits == 0 ? 0 : (value << (32 - offset - bits)) >> (32 - bits);
}

uint extractBits(uint value, int offset, int bits) {
    return bits == 0 ? 0 : (value << (32 - offset - bits)) >> (32 - bits);
}

int insertBits(int base, int insert, int offset, int bits) {
    int mask = (bits == 32 ? ~0u : (1u << bits) - 1u) << offset;
    return (base & ~mask) | ((insert << offset) & mask);
}

[numthreads(1, 1, 1)]
void main() {
    uint16_t code = uint16_t(words[0]);
    words[1] = extractBits(int(code), 4, 3);
    words[2] = int(uint16_t(extractBits(uint(code), int16_t(4), int16_t(3))));
    words[3] = insertBits(code, code, 16, 8);
    words[4] = int(uint16_t(reversebits(uint(code)) >> 16u));
    words[5] = signExtend8(int(reversebits(uint(signExtend8(words[0]))) >> 24u));
}
