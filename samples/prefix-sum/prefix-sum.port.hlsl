// An inclusive prefix sum in one pass, by decoupled look-back. Each group scans a tile, publishes the tile's sum at once, and
// adds up what the tiles before it have published, back to the first that knows its whole prefix.

static const uint TILE = 16u;

// The states of a tile. The host clears them, and nextTile, before each dispatch.
static const uint PENDING = 0u;
static const uint HAS_SUM = 1u;
static const uint HAS_PREFIX = 2u;

struct Tile {
    uint sum;
    uint prefix;
};

StructuredBuffer<uint> values : register(t0); // GLSL block Values
RWStructuredBuffer<uint> sums : register(u1); // GLSL block Sums
// Other groups read these, so they must not stay in one group's cache.
globallycoherent RWStructuredBuffer<Tile> tiles : register(u2); // GLSL block Tiles
globallycoherent RWStructuredBuffer<uint> States : register(u3); // GLSL block States

// Where each member starts in States.
static const uint nextTile = 0u;
static const uint states = 1u;

groupshared uint scanned[TILE];
groupshared uint ownTile;
groupshared uint carried;

uint lookBack(uint tile) {
    uint total = 0u;
    while (tile > 0u) {
        uint state;
        InterlockedOr(States[states + (tile - 1u)], 0u, state);
        if (state == PENDING) continue;
        DeviceMemoryBarrier();
        if (state == HAS_PREFIX) return total + tiles[tile - 1u].prefix;
        total += tiles[tile - 1u].sum;
        tile--;
    }
    return total;
}

[numthreads(TILE, 1, 1)]
void main(uint lane : SV_GroupIndex) {
    uint unused;

    // Groups may begin in any order. With tiles handed out as they do, each waits only for groups that are running.
    if (lane == 0u) InterlockedAdd(States[nextTile], 1u, ownTile);
    GroupMemoryBarrierWithGroupSync();
    uint tile = ownTile;

    uint sum = values[tile * TILE + lane];
    for (uint stride = 1u; stride < TILE; stride *= 2u) {
        scanned[lane] = sum;
        GroupMemoryBarrierWithGroupSync();
        if (lane >= stride) sum += scanned[lane - stride];
        GroupMemoryBarrierWithGroupSync();
    }

    // One lane waits, so none waits for its own subgroup.
    if (lane == TILE - 1u) {
        tiles[tile].sum = sum;
        DeviceMemoryBarrier();
        InterlockedExchange(States[states + tile], HAS_SUM, unused);

        carried = lookBack(tile);

        tiles[tile].prefix = carried + sum;
        DeviceMemoryBarrier();
        InterlockedExchange(States[states + tile], HAS_PREFIX, unused);
    }
    GroupMemoryBarrierWithGroupSync();
    sums[tile * TILE + lane] = carried + sum;
}
