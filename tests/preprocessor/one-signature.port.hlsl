// The configurations of a compute shader share one signature, though only one reads the index in the group,
// and one constant for the size of the group, wherever each first reads it.
// atomport: --keep-switch STAGGERED
RWStructuredBuffer<uint> cells : register(u0); // GLSL block Cells
static const uint3 workGroupSize = uint3(64, 1, 1);

[numthreads(64, 1, 1)]
void main(uint3 globalInvocationId : SV_DispatchThreadID, uint localInvocationIndex : SV_GroupIndex) {
    uint value = 1u;
#ifdef STAGGERED
    value += localInvocationIndex * workGroupSize.x;
#endif
    cells[globalInvocationId.x] = value + workGroupSize.x;
}
