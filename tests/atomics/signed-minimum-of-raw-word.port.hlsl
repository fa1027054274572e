// The limit is read from unsigned words, but the minimum must still compare it with its sign.

struct Limits { uint4 words[1]; };

ConstantBuffer<Limits> limits : register(b0);
RWByteAddressBuffer Lows : register(u1); // GLSL block Lows
static const uint scale = 0u, lows = 4u; // The byte offset of each member of Lows.

uint limitsWord(uint offset) {
    return limits.words[offset / 16u][offset / 4u % 4u];
}

[numthreads(1, 1, 1)]
void main() {
    Lows.InterlockedMin(lows, int(limitsWord(4)));
}
