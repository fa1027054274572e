// Names of blocks: a name that the way back gives needs no comment.
RWStructuredBuffer<uint> words : register(u0);

[numthreads(8, 1, 1)]
void main() {}
