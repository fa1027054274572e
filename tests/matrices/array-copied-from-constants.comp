#version 450
// DXIL takes the wrong registers when it copies a constant array of column_major matrices that are not square, so the port
// copies one matrix at a time. An array of square ones stays whole.
layout(local_size_x = 1) in;
struct Rig { mat4x3 bones[2]; };
layout(std140, row_major, binding = 0) uniform Pose {
    Rig rig;
    mat4 views[2];
};
layout(std430, binding = 1) buffer Results { vec4 results[]; };

void main() {
    Rig bent = rig;
    bent.bones[0][0].x = 1.0;
    results[0].xyz = bent.bones[gl_WorkGroupID.x][3];
    mat4 eyes[2] = views;
    results[1] = eyes[gl_WorkGroupID.x][3];
}
