// A call that sets nothing is left out. Distances that are never assigned are zeroed, and more than four are two vectors.
// compiler: dxil spirv

struct MSVertex {
    float4 position : SV_Position;
    float4 clipDistance : SV_ClipDistance;
    float clipDistance1 : SV_ClipDistance1;
};

[outputtopology("triangle")]
[numthreads(3, 1, 1)]
void main(uint i : SV_GroupIndex, uint3 workGroupId : SV_GroupID, out vertices MSVertex meshVertices[3], out indices uint3 meshIndices[1]) {
    if (workGroupId.x == 1u) {
        return;
    }
    SetMeshOutputCounts(3u, 1u);
    meshVertices[i].position = float4(i & 1u, i >> 1, 0.0, 1.0);
    meshVertices[i].clipDistance[1] = float(i) - 0.5;
    meshVertices[i].clipDistance[0] = 0.0;
    meshVertices[i].clipDistance[2] = 0.0;
    meshVertices[i].clipDistance[3] = 0.0;
    meshVertices[i].clipDistance1 = 1.5 - float(i);
    if (i == 0u) meshIndices[0] = uint3(0u, 1u, 2u);
}
