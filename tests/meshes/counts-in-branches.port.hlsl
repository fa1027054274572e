// Direct3D has one call that sets the counts, so it comes last, and the outputs wait for it.
// compiler: dxil spirv

struct Corner {
    float4 position : SV_Position;
    [[vk::location(0)]] float2 uv : TEXCOORD0;
};
groupshared uint2 meshCounts;

struct SharedCorner { float2 uv; };

groupshared SharedCorner sharedCorners[4];
groupshared float4 sharedPosition[4];
groupshared uint3 sharedPrimitiveTriangleIndices[2];
static uint localInvocationIndex;
static uint3 workGroupId;

void buildMesh() {
    uint i = localInvocationIndex;
    if (workGroupId.x == 0u) {
        if (localInvocationIndex == 0u)
            meshCounts = uint2(4u, 2u);
    } else {
        if (localInvocationIndex == 0u)
            meshCounts = uint2(3u, 1u);
        if (i == 3u) return;
    }
    sharedCorners[i].uv = float2(i & 1u, i >> 1);
    sharedPosition[i] = float4(i & 1u, i >> 1, 0.0, 1.0);
    if (i == 0u || (i == 1u && workGroupId.x == 0u)) sharedPrimitiveTriangleIndices[i] = uint3(0u, 1u, 2u) + i;
}

[outputtopology("triangle")]
[numthreads(4, 1, 1)]
void main(uint groupIndex : SV_GroupIndex, uint3 groupId : SV_GroupID, out vertices Corner corners[4], out indices uint3 meshIndices[2]) {
    localInvocationIndex = groupIndex;
    workGroupId = groupId;
    if (localInvocationIndex == 0u)
        meshCounts = uint2(0u, 0u);
    for (uint vertex = localInvocationIndex; vertex < 4; vertex += 4) {
        sharedCorners[vertex] = (SharedCorner)0;
        sharedPosition[vertex] = 0.0;
    }
    for (uint primitive = localInvocationIndex; primitive < 2; primitive += 4) {
        sharedPrimitiveTriangleIndices[primitive] = 0u;
    }
    GroupMemoryBarrierWithGroupSync();
    buildMesh();
    GroupMemoryBarrierWithGroupSync();
    SetMeshOutputCounts(meshCounts.x, meshCounts.y);
    for (uint vertex = localInvocationIndex; vertex < meshCounts.x; vertex += 4) {
        corners[vertex].uv = sharedCorners[vertex].uv;
        corners[vertex].position = sharedPosition[vertex];
    }
    for (uint primitive = localInvocationIndex; primitive < meshCounts.y; primitive += 4) {
        meshIndices[primitive] = sharedPrimitiveTriangleIndices[primitive];
    }
}
