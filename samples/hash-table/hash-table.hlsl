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

cbuffer Params : register(b0) {
    uint keyCount;
};
StructuredBuffer<uint> keys : register(t1);
RWStructuredBuffer<Slot> table : register(u2);
RWStructuredBuffer<uint> totals : register(u3); // distinct keys, and keys that found no slot

// Fibonacci hashing: the top bits of the product are well mixed.
uint home(uint key) {
    return (key * 2654435769u) >> (32 - SLOT_BITS);
}

[numthreads(32, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    if (id.x >= keyCount || keys[id.x] == EMPTY) {
        return;
    }
    uint key = keys[id.x];

    for (uint probe = 0; probe < MOST_PROBES; probe++) {
        uint slot = (home(key) + probe) & ((1u << SLOT_BITS) - 1);
        uint found;
        InterlockedCompareExchange(table[slot].key, EMPTY, key, found);
        if (found == EMPTY) {
            InterlockedAdd(totals[0], 1);
        }
        if (found == EMPTY || found == key) {
            InterlockedAdd(table[slot].occurrences, 1);
            InterlockedMax(table[slot].firstIndex, ~id.x);
            return;
        }
    }
    InterlockedAdd(totals[1], 1);
}
