// histogram.comp in OpenCL C.
kernel void work(global const uint *keys, global uint *totals) {
    local uint counts[256];
    uint lane = get_local_id(0);
    counts[lane] = 0u;
    barrier(CLK_LOCAL_MEM_FENCE);
    atomic_add(&counts[keys[get_global_id(0)] * 2654435761u >> 24], 1u);
    barrier(CLK_LOCAL_MEM_FENCE);
    atomic_add(&totals[lane], counts[lane]);
}
