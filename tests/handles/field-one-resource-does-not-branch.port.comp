// Resources as values: a field with one resource does not branch.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };
layout(std430, binding = 1) buffer BBlock { uint b[]; };
const uint bHandle = 0u;
struct S { uint to; };

layout(local_size_x = 8) in;

void main() {
    S s;
    s.to = bHandle;
    b[0] = 1u;
}
