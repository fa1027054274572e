// Names of blocks: a block of one global has its name in a comment.
RWStructuredBuffer<uint> words : register(u0); // GLSL block Words

[numthreads(8, 1, 1)]
void main() {}
