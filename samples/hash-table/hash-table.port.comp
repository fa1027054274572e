#version 450

// Counts keys in a lock-free hash table with open addressing.
//
// A slot is claimed by swapping a key in for EMPTY. The swap gives back what the slot held: EMPTY if
// the claim won, the same key if another invocation got there first, and any other key on a collision.
#define EMPTY 0
#define SLOT_BITS 5
#define MOST_PROBES 24

struct Slot {
    uint key;
    uint occurrences;
    uint firstIndex; // of the input, stored inverted so that a cleared table needs no other mark
};

layout(std140, binding = 0) uniform Params {
    uint keyCount;
};
layout(std430, binding = 1) readonly buffer KeysBlock { uint keys[]; };
layout(std430, binding = 2) buffer TableBlock { Slot table[]; };
layout(std430, binding = 3) buffer TotalsBlock { uint totals[]; }; // distinct keys, and keys that found no slot

// Fibonacci hashing: the top bits of the product are well mixed.
uint home(uint key) {
    return (key * 2654435769u) >> (32 - SLOT_BITS);
}

layout(local_size_x = 32) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    if (id.x >= keyCount || keys[id.x] == EMPTY) {
        return;
    }
    uint key = keys[id.x];

    for (uint probe = 0u; probe < MOST_PROBES; probe++) {
        uint slot = (home(key) + probe) & ((1u << SLOT_BITS) - 1u);
        uint found = atomicCompSwap(table[slot].key, uint(EMPTY), key);
        if (found == EMPTY) {
            atomicAdd(totals[0], 1u);
        }
        if (found == EMPTY || found == key) {
            atomicAdd(table[slot].occurrences, 1u);
            atomicMax(table[slot].firstIndex, ~id.x);
            return;
        }
    }
    atomicAdd(totals[1], 1u);
}
