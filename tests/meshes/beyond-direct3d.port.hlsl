// Direct3D has no points.
// compiler: spirv

struct MSVertex { float4 position : SV_Position; };

[outputtopology("point")]
[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex, out vertices MSVertex meshVertices[4], out indices uint meshIndices[4]) {
    SetMeshOutputCounts(4, 4);
    meshVertices[i].position = float4(i, 0, 0, 1);
    meshIndices[i] = i;
}
