// The configurations of a compute shader share one signature, though only one reads the index in the group.
// atomport: --keep-switch STAGGERED
RWStructuredBuffer<uint> cells : register(u0); // GLSL block Cells

[numthreads(64, 1, 1)]
void main(uint3 globalInvocationId : SV_DispatchThreadID, uint localInvocationIndex : SV_GroupIndex) {
    uint value = 1u;
#ifdef STAGGERED
    value += localInvocationIndex;
#endif
    cells[globalInvocationId.x] = value;
}
