// DXIL would transpose matrices whose array is copied whole between a row_major member and a variable.
// compiler: dxil spirv
struct Poses { row_major float2x2 rest[2]; row_major float2x2 moved[2]; };
RWStructuredBuffer<Poses> poses : register(u0);
struct Rig { float2x2 bones[2]; };

float shear(float2x2 bones[2]) { return bones[1][0][1]; }

[numthreads(1, 1, 1)]
void main() {
    float2x2 pose[2];
    for (int i = 0; i < 2; i++) {
        pose[i] = poses[0].rest[i];
    }
    Rig rig = { { poses[0].rest[0], poses[0].rest[1] } };
    pose[0][0][1] = rig.bones[1][1][0] + shear(poses[0].rest); // an argument needs nothing
    rig.bones = pose;
    for (int i = 0; i < 2; i++) {
        poses[0].moved[i] = rig.bones[i];
    }
}
