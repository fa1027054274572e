// The box round the occupied voxels of a scene, and which bits their flags all share or any has.
// Coordinates are signed, so the minimum and maximum must compare as signed.

struct Voxel {
    int3 position;
    uint flags; // 0 for an empty voxel
};

cbuffer Params : register(b0) { uint voxelCount; };
StructuredBuffer<Voxel> voxels : register(t1); // GLSL block Voxels

// The host starts with an inside-out box, and with every bit of commonFlags set.
struct Bounds {
    int3 low;
    uint commonFlags;
    int3 high;
    uint anyFlags;
};
RWStructuredBuffer<Bounds> bounds : register(u2);

[numthreads(32, 1, 1)]
void main(uint index : SV_DispatchThreadID) {
    if (index >= voxelCount || voxels[index].flags == 0u) {
        return;
    }

    Voxel voxel = voxels[index];
    for (int axis = 0; axis < 3; axis++) {
        InterlockedMin(bounds[0].low[axis], voxel.position[axis]);
        InterlockedMax(bounds[0].high[axis], voxel.position[axis]);
    }
    InterlockedAnd(bounds[0].commonFlags, voxel.flags);
    InterlockedOr(bounds[0].anyFlags, voxel.flags);
}
