// Direct3D wants one DispatchMesh that every path reaches, so the functions return to it.
// compiler: dxil spirv
cbuffer Scene : register(b0) { uint count; uint limit; };

struct Payload { uint meshlets[32]; };
groupshared Payload payload;
static uint3 meshGroups;
static bool dispatched;

uint checked(uint n) {
    if (n > limit) {
        meshGroups = uint3(0, 0, 0);
        dispatched = true;
        return 0u; // too many
    }
    return n;
}

static uint localInvocationIndex;

void chooseMeshGroups() {
    if (count == 0) {
        meshGroups = uint3(0, 1, 1);
        return;
    }
    uint result = checked(count);
    if (dispatched)
        return;
    payload.meshlets[localInvocationIndex] = 2 * result;
    meshGroups = uint3(count, 1, 1);
}

[numthreads(32, 1, 1)]
void main(uint groupIndex : SV_GroupIndex) {
    localInvocationIndex = groupIndex;
    chooseMeshGroups();
    DispatchMesh(meshGroups.x, meshGroups.y, meshGroups.z, payload);
}
