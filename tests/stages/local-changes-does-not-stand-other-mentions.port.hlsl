// GLSL entry points: a local that changes does not stand for other mentions.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    uint i = localInvocationIndex;
    i++;
    w[i] = localInvocationIndex;
}
