// Atomic counters: a macro that gives an offset is kept.
#version 460
layout(local_size_x = 8) in;
#define AT 8
layout(binding = 0, offset = AT) uniform atomic_uint hits;

void main() {
    atomicCounterIncrement(hits);
}
