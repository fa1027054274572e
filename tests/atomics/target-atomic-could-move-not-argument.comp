// Interlocked calls: a target that the atomic could move is not its argument.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    w[count] = atomicAdd(count, 1u);
}
