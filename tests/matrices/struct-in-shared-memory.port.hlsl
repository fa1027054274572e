// DXIL misreads a row_major member in shared memory, so the buffer gets a twin of the struct.
// compiler: dxil spirv
struct Body { float4x4 frame; };

struct StoredBody { row_major float4x4 frame; };

StructuredBuffer<StoredBody> bodies : register(t0); // GLSL block Bodies
RWStructuredBuffer<float> heights : register(u1); // GLSL block Heights
groupshared Body leader;

[numthreads(2, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    if (localInvocationIndex == 0u) leader.frame = bodies[0].frame;
    GroupMemoryBarrierWithGroupSync();
    heights[localInvocationIndex] = leader.frame[localInvocationIndex][2];
}
