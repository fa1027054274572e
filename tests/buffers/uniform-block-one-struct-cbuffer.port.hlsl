// Names of blocks: a uniform block of one struct is a cbuffer.
struct S { float x; };
cbuffer Frame : register(b0) { S scene; };

[numthreads(8, 1, 1)]
void main() {}
