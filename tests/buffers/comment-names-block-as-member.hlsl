// Blocks on the way back: a comment names the block.

RWStructuredBuffer<uint> w : register(u0); // GLSL block w

[numthreads(1, 1, 1)]
void main() {
    w[0] = 1;
}
