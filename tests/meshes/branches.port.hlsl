// Dispatches that end their branches need no returns. HLSL wants a payload even where GLSL has none.
// compiler: dxil spirv

struct NoPayload {
    uint unused;
};

groupshared NoPayload noPayload;
static uint3 meshGroups;

[numthreads(1, 1, 1)]
void main(uint3 workGroupId : SV_GroupID) {
    if (workGroupId.x < 4) {
        meshGroups = uint3(2, 1, 1);
    } else {
        meshGroups = uint3(0, 0, 0);
    }
    DispatchMesh(meshGroups.x, meshGroups.y, meshGroups.z, noPayload);
}
