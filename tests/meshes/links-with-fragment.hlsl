// The fragment shader's port says which inputs belong to the primitive. The position is flipped on its way out.
// atomport: --all-entries --flip-y
struct Vertex { float4 position : SV_Position; float2 uv : UV; };
struct Face { float3 tint : TINT; };

[outputtopology("triangle")]
[numthreads(3, 1, 1)]
void build(uint i : SV_GroupIndex, out primitives Face faces[1], out vertices Vertex corners[3], out indices uint3 triangles[1]) {
    SetMeshOutputCounts(3, 1);
    corners[i].position = float4(i & 1, i >> 1, 0, 1);
    corners[i].uv = float2(i & 1, i >> 1);
    if (i == 0) {
        faces[0].tint = float3(1, 0, 0);
        triangles[0] = uint3(0, 1, 2);
    }
}

float4 shade(nointerpolation float3 tint : TINT, float2 uv : UV) : SV_Target {
    return float4(tint, uv.x);
}
