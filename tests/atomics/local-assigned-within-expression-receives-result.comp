// Interlocked calls: a local assigned within an expression receives the result.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    uint t;
    if ((t = atomicAdd(count, 1u)) < 4u) w[t] = 1u;
}
