// Group sizes: OpenGL takes the value of a group size.
// atomport: --target opengl

static const int BASE = 2;

[[vk::binding(BASE + 1)]] RWStructuredBuffer<uint> u;
[numthreads(8, 1, 1)]
void main() {}
