// Registers: an array that would cover others moves.
[[vk::binding(0)]] Texture2D many[3] : register(t2);
Texture2D one : register(t1);

[numthreads(8, 1, 1)]
void main() {}
