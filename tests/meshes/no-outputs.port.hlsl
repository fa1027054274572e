// HLSL needs vertices even in a mesh shader that gives none, and Direct3D needs them assigned.
// compiler: spirv

struct MSVertex { float4 position : SV_Position; };

[outputtopology("triangle")]
[numthreads(1, 1, 1)]
void main(out vertices MSVertex meshVertices[3], out indices uint3 meshIndices[1]) { SetMeshOutputCounts(0, 0); }
