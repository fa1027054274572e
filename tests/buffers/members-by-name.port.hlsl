// A member that is reached in a raw buffer has a function of its name. Atomics and plain arrays keep their addresses.

// Widened from 8 bits, so not laid out as in a buffer: codes.
struct Tile {
    uint uses;
    int codes[4];
};

RWByteAddressBuffer tiles : register(u0); // GLSL block Tiles
static const uint TILE_STRIDE = 8u;
static const uint TILE_USES_OFFSET = 0u;
static const uint TILE_CODES_OFFSET = 4u;
RWByteAddressBuffer Results : register(u1); // GLSL block Results
static const uint scale = 0u, results = 4u; // The byte offset of each member of Results.

static uint turn = 0u;

int loadSignedByte(RWByteAddressBuffer bytes, uint offset) {
    return (int(bytes.Load(offset & ~3u) >> (offset % 4u * 8u)) << 24) >> 24;
}

int load_tiles_codes(uint i, uint j) {
    return loadSignedByte(tiles, i * TILE_STRIDE + TILE_CODES_OFFSET + j);
}

void storeByte(RWByteAddressBuffer bytes, uint offset, uint value) {
    bytes.InterlockedAnd(offset & ~3u, ~(0xFFu << (offset % 4u * 8u)));
    bytes.InterlockedOr(offset & ~3u, (value & 0xFFu) << (offset % 4u * 8u));
}

void store_tiles_codes(uint i, uint j, int value) {
    storeByte(tiles, i * TILE_STRIDE + TILE_CODES_OFFSET + j, value);
}

uint load_tiles_uses(uint i) {
    return tiles.Load(i * TILE_STRIDE + TILE_USES_OFFSET);
}

int signExtend8(int value) {
    return (value << 24) >> 24;
}

[numthreads(1, 1, 1)]
void main() {
    for (uint code = 0u; code < 4u; code++) {
        Results.Store<int>(results + code * 4u, load_tiles_codes(1, code));
    }
    uint i = turn++;
    Results.Store<int>(results + 4 * 4, load_tiles_codes(i, turn++));
    store_tiles_codes(0, turn, signExtend8(load_tiles_codes(0, turn) + 5));
    tiles.InterlockedAdd(TILE_STRIDE + TILE_USES_OFFSET, load_tiles_uses(0));
}
