// hash-table.comp in OpenCL C.
kernel void work(global const uint *keys, global uint *totals, global uint *table) {
    uint key = keys[get_global_id(0)] + 1u;
    uint hash = key * 2654435761u;
    uint slot = (hash ^ hash >> 15) * 2246822519u >> 11;
    while (true) {
        uint found = atomic_cmpxchg(&table[slot], 0u, key);
        if (found == 0u) atomic_add(&totals[key & 255u], 1u);
        if (found == 0u || found == key) break;
        slot = (slot + 1u) & 0x1FFFFFu;
    }
}
