// Shadows on a floor from a point light: one ray for each point, which stops at the first thing in its way.
#define SIDE 8
#define CASTS_SHADOWS 0x1

RaytracingAccelerationStructure scene : register(t0);
// The distance to the light of each point that it reaches, and 0 in a shadow. The first element counts the shadowed points.
RWStructuredBuffer<uint> results : register(u1);

cbuffer Light : register(b2) {
    float3 lightPosition;
    float spacing;
};

// Triangles that are not opaque are a lattice, whose number of bars is the instance's ID.
bool hitsBar(float2 barycentrics, uint bars) {
    return frac(barycentrics.x * bars) < 0.5;
}

bool isShadowed(float3 position, float3 toLight) {
    RayDesc ray = { position, 0.001, toLight, 1.0 };
    RayQuery<RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH> query;
    query.TraceRayInline(scene, RAY_FLAG_NONE, CASTS_SHADOWS, ray);
    while (query.Proceed()) {
        if (query.CandidateType() == CANDIDATE_NON_OPAQUE_TRIANGLE &&
            hitsBar(query.CandidateTriangleBarycentrics(), query.CandidateInstanceID())) {
            query.CommitNonOpaqueTriangleHit();
        }
    }
    return query.CommittedStatus() == COMMITTED_TRIANGLE_HIT;
}

[numthreads(SIDE, SIDE, 1)]
void main(uint2 cell : SV_GroupThreadID, uint index : SV_GroupIndex) {
    float3 position = float3(cell * spacing, 0.0);
    float3 toLight = lightPosition - position;
    if (isShadowed(position, toLight)) {
        InterlockedAdd(results[0], 1);
        results[1 + index] = 0;
    } else {
        results[1 + index] = asuint(length(toLight));
    }
}
