// GLSL entry points: only what other functions need is a static and it goes on the way back.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
static uint localInvocationIndex;

uint lane() {
    return localInvocationIndex;
}

[numthreads(8, 1, 1)]
void main(uint groupIndex : SV_GroupIndex, uint3 workGroupId : SV_GroupID) {
    localInvocationIndex = groupIndex;
    w[lane()] = workGroupId.x;
}
