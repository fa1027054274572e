// Registers: a huge binding moves.
[[vk::binding(2147483647)]] Texture2D t : register(t0);

[numthreads(8, 1, 1)]
void main() {}
