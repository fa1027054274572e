// An output cannot be read, nor handed to a function that would overwrite its other fields with nothing.
struct Vertex { float4 position : SV_Position; float2 uv : UV; };

void setUv(out Vertex v) {
    v.uv = 1;
}

[outputtopology("line")]
[numthreads(2, 1, 1)]
void main(uint i : SV_GroupIndex, out vertices Vertex corners[2], out indices uint2 ends[1]) {
    SetMeshOutputCounts(2, 1);
    corners[i].position = 1;
    corners[i].position.y *= -1;
    setUv(corners[i]);
}
