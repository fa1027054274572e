// Compile-time constants: a component keeps its macro.
#version 460
layout(local_size_x = 8) in;
#define WIDE 3
const ivec2 SIZE = ivec2(WIDE, 5);
shared float a[SIZE.x];

void main() {}
