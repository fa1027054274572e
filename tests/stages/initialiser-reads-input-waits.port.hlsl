// GLSL entry points: an initialiser that reads an input waits for it.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
static uint a;
static uint b;
static const uint c = 2u;

[numthreads(8, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    a = localInvocationIndex;
    b = a + 1u;
    w[b] = c;
}
