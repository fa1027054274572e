// Buffers: bools go from block to block through a variable.

#version 450

struct S { bool on; };
layout(std140, binding = 0) uniform C {
    S s;
};
layout(std430, binding = 1) buffer OBlock { S o[]; };

layout(local_size_x = 8) in;

void main() {
    S copy = s;
    o[0] = copy;
}
