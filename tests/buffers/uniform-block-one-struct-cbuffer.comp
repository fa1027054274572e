// Names of blocks: a uniform block of one struct is a cbuffer.
#version 460
layout(local_size_x = 8) in;
struct S { float x; };
layout(binding = 0) uniform Frame { S scene; };

void main() {}
