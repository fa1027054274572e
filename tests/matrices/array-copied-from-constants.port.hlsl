// DXIL takes the wrong registers when it copies a constant array of column_major matrices that are not square, so the port
// copies one matrix at a time. An array of square ones stays whole.
struct Rig { float4x3 bones[2]; };
cbuffer Pose : register(b0) {
    Rig rig;
    float4x4 views[2];
};
RWStructuredBuffer<float4> results : register(u1); // GLSL block Results

[numthreads(1, 1, 1)]
void main(uint3 workGroupId : SV_GroupID) {
    Rig bent;
    bent.bones[0] = rig.bones[0];
    bent.bones[1] = rig.bones[1];
    bent.bones[0][0].x = 1.0;
    results[0].xyz = bent.bones[workGroupId.x][3];
    float4x4 eyes[2] = views;
    results[1] = eyes[workGroupId.x][3];
}
