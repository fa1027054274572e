// Vertices, primitives and indices become three arrays, which each function that writes one is given.
// compiler: dxil spirv

#define MAX_VERTICES 64
#define MAX_TRIANGLES 126

struct Visible { uint meshlets[32]; };
// from the task shader

StructuredBuffer<float4> points : register(t0); // GLSL block Points

struct MSVertex {
    float4 position : SV_Position;

    // For the fragment shader.
    [[vk::location(1)]] float2 uv : TEXCOORD1;
    float clipDistance : SV_ClipDistance;
};

struct MSPrimitive {
    [[vk::location(0)]] nointerpolation uint material : TEXCOORD0;
    uint primitiveId : SV_PrimitiveID;
    bool cullPrimitive : SV_CullPrimitive;
};

void corner(uint i, uint meshlet, out vertices MSVertex meshVertices[MAX_VERTICES]) {
    meshVertices[i].position = points[meshlet * MAX_VERTICES + i];
    meshVertices[i].clipDistance = points[i].y;
    meshVertices[i].uv = points[i].xy;
}

void fan(uint i, out uint3 corners) {
    corners = uint3(0, i + 1, i + 2);
}

[outputtopology("triangle")]
[numthreads(64, 1, 1)]
void main(uint i : SV_GroupIndex, uint3 workGroupId : SV_GroupID, out vertices MSVertex meshVertices[MAX_VERTICES], out primitives MSPrimitive meshPrimitives[MAX_TRIANGLES], out indices uint3 meshIndices[MAX_TRIANGLES], in payload Visible visible) {
    SetMeshOutputCounts(MAX_VERTICES, 62);
    corner(i, visible.meshlets[workGroupId.x], meshVertices);
    if (i < 62) {
        uint3 corners;
        fan(i, corners);
        meshIndices[i] = corners;
        meshPrimitives[i].material = i / 8;
        meshPrimitives[i].primitiveId = i;
        meshPrimitives[i].cullPrimitive = (i & 1) == 0;
    }
}
