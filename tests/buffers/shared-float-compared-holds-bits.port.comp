// Buffers: a shared float that is compared holds bits.

#version 450

shared uint g;

layout(local_size_x = 8) in;

void main() {
    g = floatBitsToUint(1.0);
    atomicCompSwap(g, floatBitsToUint(1.0), floatBitsToUint(2.0));
}
