// Group sizes: Vulkan keeps an expression as a group size.

static const int BASE = 2;

[[vk::binding(BASE + 1)]] RWStructuredBuffer<uint> u;
[numthreads(8, 1, 1)]
void main() {}
