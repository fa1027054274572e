// A swizzle of an output is assigned by components, from a value and an index that are each found once.

struct MSVertex {
    float4 position : SV_Position;
    [[vk::location(0)]] float4 colours : TEXCOORD0;
};

[outputtopology("triangle")]
[numthreads(3, 1, 1)]
void main(uint i : SV_GroupIndex, out vertices MSVertex meshVertices[3], out indices uint3 meshIndices[1]) {
    SetMeshOutputCounts(3, 1);
    float2 corner = float2(i & 1u, i >> 1);
    meshVertices[i].position.y = corner.x;
    meshVertices[i].position.x = corner.y;
    float2 value = float2(0, 1);
    meshVertices[i].position.z = value.x;
    meshVertices[i].position.w = value.y;
    meshVertices[i].colours.a = 1.0;
    uint index = i++;
    float3 value2 = normalize(corner.xyy + 1.0);
    meshVertices[index].colours.x = value2.x;
    meshVertices[index].colours.y = value2.y;
    meshVertices[index].colours.z = value2.z;
    meshIndices[0] = uint3(0, 1, 2);
}
