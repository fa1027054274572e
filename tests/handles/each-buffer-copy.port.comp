// Resource parameters: each buffer gets its copy.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
layout(std430, binding = 1) buffer BBlock { uint b[]; };

void addA(uint i) {
    a[i]++;
}

void addB(uint i) {
    b[i]++;
}

layout(local_size_x = 8) in;

void main() {
    addA(1u);
    addB(2u);
}
