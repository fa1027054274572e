// Direct3D has no points, and wants every distance assigned and the counts set on every path to an output.
// compiler: spirv

struct MSVertex {
    float4 position : SV_Position;
    float2 clipDistance : SV_ClipDistance;
};

[outputtopology("point")]
[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex, out vertices MSVertex meshVertices[4], out indices uint meshIndices[4]) {
    if (i == 0) {
        SetMeshOutputCounts(4, 4);
    }
    meshVertices[i].position = float4(i, 0, 0, 1);
    meshVertices[i].clipDistance[1] = 1.0;
    meshIndices[i] = i;
}
