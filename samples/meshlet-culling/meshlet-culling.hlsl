// Meshlet culling. Each invocation tests one meshlet's bounding sphere against the view's planes. Those that pass take a place in
// the payload from a counter in shared memory, and the group launches one mesh group for each.

static const uint GROUP_SIZE = 8;

struct Payload {
    uint meshlets[GROUP_SIZE];
};

cbuffer View : register(b0) {
    float4 planes[4]; // their normals point inward
    uint meshletCount;
};

StructuredBuffer<float4> spheres : register(t1);
// The meshlets that were drawn, for the next frame to begin with. The host clears the count.
RWStructuredBuffer<uint> drawnCount : register(u2);
RWStructuredBuffer<uint> drawn : register(u3);

groupshared Payload payload;
groupshared uint survivors;
groupshared uint firstDrawn;

bool isVisible(float4 sphere) {
    for (uint i = 0; i < 4; i++) {
        if (dot(planes[i].xyz, sphere.xyz) + planes[i].w < -sphere.w) return false;
    }
    return true;
}

[numthreads(GROUP_SIZE, 1, 1)]
void main(uint meshlet : SV_DispatchThreadID, uint lane : SV_GroupIndex) {
    if (lane == 0) survivors = 0;
    GroupMemoryBarrierWithGroupSync();

    if (meshlet < meshletCount && isVisible(spheres[meshlet])) {
        uint place;
        InterlockedAdd(survivors, 1, place);
        payload.meshlets[place] = meshlet;
    }
    GroupMemoryBarrierWithGroupSync();

    // One atomic on the device serves the whole group.
    if (lane == 0) InterlockedAdd(drawnCount[0], survivors, firstDrawn);
    GroupMemoryBarrierWithGroupSync();
    if (lane < survivors) drawn[firstDrawn + lane] = payload.meshlets[lane];

    DispatchMesh(survivors, 1, 1, payload);
}
