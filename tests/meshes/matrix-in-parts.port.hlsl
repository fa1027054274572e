// DXC crashes on a part of an output matrix, so the matrix is built in shared memory.
// compiler: dxil spirv

struct MSVertex {
    float4 position : SV_Position;
    [[vk::location(0)]] row_major float2x2 frame : TEXCOORD0;
};

groupshared uint2 meshCounts;
groupshared float2x2 sharedFrame[3];

[outputtopology("triangle")]
[numthreads(3, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex, out vertices MSVertex meshVertices[3], out indices uint3 meshIndices[1]) {
    for (uint vertex = localInvocationIndex; vertex < 3; vertex += 3) {
        sharedFrame[vertex] = 0.0;
    }
    GroupMemoryBarrierWithGroupSync();
    uint i = localInvocationIndex;
    if (localInvocationIndex == 0u)
        meshCounts = uint2(3u, 1u);
    SetMeshOutputCounts(3u, 1u);
    meshVertices[i].position = float4(i & 1u, i >> 1, 0.0, 1.0);
    sharedFrame[i][0] = float2(1.0, i);
    sharedFrame[i][1].y = 1.0;
    if (i == 0u) meshIndices[0] = uint3(0u, 1u, 2u);
    GroupMemoryBarrierWithGroupSync();
    for (uint vertex = localInvocationIndex; vertex < meshCounts.x; vertex += 3) {
        meshVertices[vertex].frame = sharedFrame[vertex];
    }
}
