// Blocks on the way back: a buffer of one element is its struct's block.

#version 450

layout(std430, binding = 0) buffer S {
    uint a;
    uint b;
} s;

layout(local_size_x = 1) in;

void main() {
    s.a = s.b;
}
