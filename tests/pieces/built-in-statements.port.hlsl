// Statements that read a built-in variable get the entry point that HLSL passes it to.
RWStructuredBuffer<uint> counts : register(u0);

[numthreads(1, 1, 1)]
void main(uint3 globalInvocationId : SV_DispatchThreadID) {
    InterlockedAdd(counts[globalInvocationId.x], 1u);
}
