// Resource parameters: a function's only copy keeps its name.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
layout(std430, binding = 1) buffer BBlock { uint b[]; };

void add() {
    b[0]++;
}

layout(local_size_x = 8) in;

void main() {
    add();
}
