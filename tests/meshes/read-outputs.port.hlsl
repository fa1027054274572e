// An output that is read, and indices that are assigned apart, lie in shared memory until the end. The others do not.
// compiler: dxil spirv

struct MSVertex {
    float4 position : SV_Position;
    [[vk::location(0)]] float3 color : TEXCOORD0;
};

struct MSPrimitive { [[vk::location(1)]] nointerpolation float area : TEXCOORD1; };

groupshared uint2 meshCounts;
groupshared float4 sharedPosition[6];
groupshared uint3 sharedPrimitiveTriangleIndices[2];

[outputtopology("triangle")]
[numthreads(6, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex, out vertices MSVertex meshVertices[6], out primitives MSPrimitive meshPrimitives[2], out indices uint3 meshIndices[2]) {
    for (uint vertex = localInvocationIndex; vertex < 6; vertex += 6) {
        sharedPosition[vertex] = 0.0;
    }
    for (uint primitive = localInvocationIndex; primitive < 2; primitive += 6) {
        sharedPrimitiveTriangleIndices[primitive] = 0u;
    }
    GroupMemoryBarrierWithGroupSync();
    uint i = localInvocationIndex;
    if (localInvocationIndex == 0u)
        meshCounts = uint2(6u, 2u);
    SetMeshOutputCounts(6u, 2u);
    sharedPosition[i] = float4(i & 1u, i >> 1, 0.0, 1.0);
    sharedPosition[i].y *= -0.5;
    meshVertices[i].color = (float3)i;
    sharedPrimitiveTriangleIndices[i / 3u][i % 3u] = i;
    GroupMemoryBarrierWithGroupSync();
    if (i < 2u) {
        meshPrimitives[i].area = distance(sharedPosition[3u * i], sharedPosition[3u * i + 1u]);
    }
    GroupMemoryBarrierWithGroupSync();
    for (uint vertex = localInvocationIndex; vertex < meshCounts.x; vertex += 6) {
        meshVertices[vertex].position = sharedPosition[vertex];
    }
    for (uint primitive = localInvocationIndex; primitive < meshCounts.y; primitive += 6) {
        meshIndices[primitive] = sharedPrimitiveTriangleIndices[primitive];
    }
}
