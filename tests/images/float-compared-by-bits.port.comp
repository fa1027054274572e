// Images: a float is compared by its bits.

#version 450

layout(r32ui, binding = 0) uniform uimageBuffer b;

layout(local_size_x = 8) in;

void main() {
    float old = uintBitsToFloat(imageAtomicCompSwap(b, 0, floatBitsToUint(1.0), floatBitsToUint(2.0)));
}
