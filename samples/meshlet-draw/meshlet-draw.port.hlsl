// Draws the meshlets that meshlet-culling has passed. Each group places one meshlet's vertices, and culls those of its triangles
// that face away, counting them for the host.

static const uint GROUP_SIZE = 4u;
static const uint MOST = 4u;

struct Payload {
    uint meshlets[8];
};

struct Meshlet {
    uint firstVertex;
    uint vertexCount;
    uint firstTriangle;
    uint triangleCount;
};

StructuredBuffer<Meshlet> meshlets : register(t0); // GLSL block Meshlets
StructuredBuffer<float2> positions : register(t1); // GLSL block Positions
StructuredBuffer<uint> triangles : register(t2); /* GLSL block Triangles */ // a byte for each corner
RWStructuredBuffer<uint> culledCount : register(u3); // GLSL block Statistics

struct MSPrimitive {
    [[vk::location(0)]] nointerpolation uint meshletOf : TEXCOORD0;
    bool cullPrimitive : SV_CullPrimitive;
};

groupshared float2 placed[MOST];

struct MSVertex { float4 position : SV_Position; };

[outputtopology("triangle")]
[numthreads(GROUP_SIZE, 1, 1)]
void main(uint lane : SV_GroupIndex, uint3 workGroupId : SV_GroupID, out vertices MSVertex meshVertices[MOST], out primitives MSPrimitive meshPrimitives[MOST], out indices uint3 meshIndices[MOST], in payload Payload payload) {
    uint number = payload.meshlets[workGroupId.x];
    Meshlet meshlet = meshlets[number];
    uint vertexCount = min(meshlet.vertexCount, MOST);
    uint triangleCount = min(meshlet.triangleCount, MOST);
    SetMeshOutputCounts(vertexCount, triangleCount);

    float2 position = lane < vertexCount ? positions[meshlet.firstVertex + lane] : (float2)0.0;
    if (lane < vertexCount) meshVertices[lane].position = float4(position, 0.0, 1.0);
    // Outputs cannot be read, so the triangles find their corners here.
    placed[lane] = position;
    GroupMemoryBarrierWithGroupSync();

    if (lane < triangleCount) {
        uint3 corners = ((uint3)triangles[meshlet.firstTriangle + lane] >> uint3(0u, 8u, 16u)) % MOST;
        float2 u = placed[corners.y] - placed[corners.x];
        float2 v = placed[corners.z] - placed[corners.x];
        bool facesAway = u.x * v.y <= u.y * v.x;
        meshIndices[lane] = corners;
        meshPrimitives[lane].cullPrimitive = facesAway;
        meshPrimitives[lane].meshletOf = number;
        if (facesAway) InterlockedAdd(culledCount[0], 1u);
    }
}
