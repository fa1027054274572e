// Blocks on the way back: any other use leaves the buffer alone.

#version 450

struct S {
    uint a;
    uint b;
};
layout(std430, binding = 0) buffer SBlock { S s[]; };

layout(local_size_x = 1) in;

void main() {
    S copy = s[0];
}
