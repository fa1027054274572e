// Atomic counters: a counter parameter is a buffer and an offset.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform atomic_uint bins[4];

void add(atomic_uint bin) {
    atomicCounterIncrement(bin);
}

void main() {
    add(bins[2]);
}
