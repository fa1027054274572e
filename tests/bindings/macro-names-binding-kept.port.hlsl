// Registers: a macro that names a binding is kept.
#define SLOT 4
[[vk::binding(SLOT)]] Texture2D t : register(t4);

[numthreads(8, 1, 1)]
void main() {}
