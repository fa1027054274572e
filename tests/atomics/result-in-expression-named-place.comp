// Interlocked calls: a result in an expression is named for its place.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    w[atomicAdd(count, 1u)] = 2u;
}
