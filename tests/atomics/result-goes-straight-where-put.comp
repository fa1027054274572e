// Interlocked calls: a result goes straight to where it is put.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    const uint before = atomicXor(w[0], 1u);
    w[1] = atomicAdd(count, before);
}
