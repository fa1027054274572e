// Interlocked calls: unused results are left out where HLSL allows.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    atomicOr(count, 1u);
    atomicCompSwap(count, 1u, 2u);
    atomicExchange(count, 3u);
}
