// Atomic counters: the counters of a binding share a buffer.
#version 460
layout(local_size_x = 8) in;
layout(binding = 1) uniform atomic_uint hits;
layout(binding = 1, offset = 8) uniform atomic_uint misses;

void main() {
    uint a = atomicCounterIncrement(hits);
    uint b = atomicCounterDecrement(misses);
}
