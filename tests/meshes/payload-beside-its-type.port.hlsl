// DXC's SPIR-V finds the payload by its type, so no other global may have that.
// compiler: dxil spirv

struct Range { uint first, count; };

groupshared Range visible[1];
groupshared Range drawn;

[numthreads(1, 1, 1)]
void main(uint3 workGroupId : SV_GroupID) {
    Range range = { workGroupId.x, 2u };
    visible[0] = range;
    GroupMemoryBarrierWithGroupSync();
    drawn = visible[0];
    DispatchMesh(visible[0].count, 1u, 1u, drawn);
}
