// Blocks on the way back: a comment of other words names nothing.

RWStructuredBuffer<uint> w : register(u0); // GLSL block of words

[numthreads(1, 1, 1)]
void main() {}
