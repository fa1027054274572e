#version 450
// Inserts keys into a table of 2^21 slots by linear probing, and counts the new ones by their low byte.
layout(local_size_x = 256) in;
layout(std430, binding = 0) readonly buffer Keys { uint keys[]; };
layout(std430, binding = 1) buffer Totals { uint totals[]; };
layout(std430, binding = 2) buffer Table { uint table[]; };

void main() {
    uint key = keys[gl_GlobalInvocationID.x] + 1u;
    uint hash = key * 2654435761u;
    uint slot = (hash ^ hash >> 15) * 2246822519u >> 11;
    while (true) {
        uint found = atomicCompSwap(table[slot], 0u, key);
        if (found == 0u) atomicAdd(totals[key & 255u], 1u);
        if (found == 0u || found == key) break;
        slot = (slot + 1u) & 0x1FFFFFu;
    }
}
