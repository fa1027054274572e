#version 450
// The box round the occupied voxels of a scene, and which bits their flags all share or any has.
// Coordinates are signed, so the minimum and maximum must compare as signed.

layout(local_size_x = 32) in;

struct Voxel {
    ivec3 position;
    uint flags; // 0 for an empty voxel
};

layout(std140, binding = 0) uniform Params { uint voxelCount; };
layout(std430, binding = 1) readonly buffer Voxels { Voxel voxels[]; };

// The host starts with an inside-out box, and with every bit of commonFlags set.
layout(std430, binding = 2) buffer Bounds {
    ivec3 low;
    uint commonFlags;
    ivec3 high;
    uint anyFlags;
} bounds;

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= voxelCount || voxels[index].flags == 0u) {
        return;
    }

    Voxel voxel = voxels[index];
    for (int axis = 0; axis < 3; axis++) {
        atomicMin(bounds.low[axis], voxel.position[axis]);
        atomicMax(bounds.high[axis], voxel.position[axis]);
    }
    atomicAnd(bounds.commonFlags, voxel.flags);
    atomicOr(bounds.anyFlags, voxel.flags);
}
