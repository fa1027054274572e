// An inclusive prefix sum in one pass, by decoupled look-back. Each group scans a tile, publishes the tile's sum at once, and
// adds up what the tiles before it have published, back to the first that knows its whole prefix.
#version 450

const uint TILE = 16u;
layout(local_size_x = TILE) in;

// The states of a tile. The host clears them, and nextTile, before each dispatch.
const uint PENDING = 0u;
const uint HAS_SUM = 1u;
const uint HAS_PREFIX = 2u;

struct Tile {
    uint sum;
    uint prefix;
};

layout(std430, binding = 0) readonly buffer Values { uint values[]; };
layout(std430, binding = 1) writeonly buffer Sums { uint sums[]; };
// Other groups read these, so they must not stay in one group's cache.
layout(std430, binding = 2) coherent buffer Tiles { Tile tiles[]; };
layout(std430, binding = 3) coherent buffer States {
    uint nextTile;
    uint states[];
};

shared uint scanned[TILE];
shared uint ownTile;
shared uint carried;

uint lookBack(uint tile) {
    uint total = 0u;
    while (tile > 0u) {
        uint state = atomicOr(states[tile - 1u], 0u);
        if (state == PENDING) continue;
        memoryBarrierBuffer();
        if (state == HAS_PREFIX) return total + tiles[tile - 1u].prefix;
        total += tiles[tile - 1u].sum;
        tile--;
    }
    return total;
}

void main() {
    uint lane = gl_LocalInvocationIndex;

    // Groups may begin in any order. With tiles handed out as they do, each waits only for groups that are running.
    if (lane == 0u) ownTile = atomicAdd(nextTile, 1u);
    barrier();
    uint tile = ownTile;

    uint sum = values[tile * TILE + lane];
    for (uint stride = 1u; stride < TILE; stride *= 2u) {
        scanned[lane] = sum;
        barrier();
        if (lane >= stride) sum += scanned[lane - stride];
        barrier();
    }

    // One lane waits, so none waits for its own subgroup.
    if (lane == TILE - 1u) {
        tiles[tile].sum = sum;
        memoryBarrierBuffer();
        atomicExchange(states[tile], HAS_SUM);

        carried = lookBack(tile);

        tiles[tile].prefix = carried + sum;
        memoryBarrierBuffer();
        atomicExchange(states[tile], HAS_PREFIX);
    }
    barrier();
    sums[tile * TILE + lane] = carried + sum;
}
