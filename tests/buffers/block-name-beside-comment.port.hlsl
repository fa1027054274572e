// Names of blocks: a block of one global has its name in a comment.
// above
// inside
RWStructuredBuffer<uint> words : register(u0); /* GLSL block Words */ // beside

[numthreads(8, 1, 1)]
void main() {}
