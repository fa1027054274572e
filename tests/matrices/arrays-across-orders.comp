// DXIL would transpose matrices whose array is copied whole between a row_major member and a variable.
// compiler: dxil spirv
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Poses { mat2 rest[2]; mat2 moved[2]; } poses;
struct Rig { mat2 bones[2]; };

float shear(mat2 bones[2]) { return bones[1][0][1]; }

void main() {
    mat2 pose[2] = poses.rest;
    Rig rig = Rig(poses.rest);
    pose[0][0][1] = rig.bones[1][1][0] + shear(poses.rest); // an argument needs nothing
    rig.bones = pose;
    poses.moved = rig.bones;
}
