// Direct3D limits a constant buffer to 64 KB and shared memory to 32 KB. What is not used does not count.
// compiler: rejects
cbuffer Bones : register(b0) { row_major float4x4 bones[1025]; };
cbuffer Unused : register(b1) { row_major float4x4 unused[2000]; };
RWStructuredBuffer<float4> results : register(u2); // GLSL block Results
groupshared float4 tile[2048];
groupshared bool ready[64];

[numthreads(64, 1, 1)]
void main(uint i : SV_GroupIndex) {
    tile[i] = bones[i][0];
    ready[i] = true;
    GroupMemoryBarrierWithGroupSync();
    results[i] = ready[63u - i] ? tile[63u - i] : (float4)0.0;
}
