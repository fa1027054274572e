// Interlocked calls: the call changes a result's sign unless it compares.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    int a = int(atomicAdd(count, 1u));
    int b = int(atomicMin(count, 1u));
}
