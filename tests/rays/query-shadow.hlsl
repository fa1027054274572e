// A ray query: the flags of its type join those of the ray, and a function works on its caller's query.

#define OCCLUDERS 0x0F

RaytracingAccelerationStructure scene : register(t0);
RWStructuredBuffer<uint> blocked : register(u1);

void finish(inout RayQuery<RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH> query) {
    while (query.Proceed()) {
        if (query.CandidateType() == CANDIDATE_NON_OPAQUE_TRIANGLE) {
            query.CommitNonOpaqueTriangleHit();
        } else if (query.CandidateProceduralPrimitiveNonOpaque()) {
            query.CommitProceduralPrimitiveHit(query.RayTMin());
        } else {
            query.Abort();
        }
    }
}

RayDesc upwards(float x) {
    RayDesc ray = { float3(x, 0, 0), 0.01, float3(0, 1, 0), 100 };
    return ray;
}

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    RayQuery<RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH> query;
    query.TraceRayInline(scene, RAY_FLAG_SKIP_TRIANGLES, OCCLUDERS, upwards(id.x)); // towards the light
    finish(query);
    switch (query.CommittedStatus()) {
        case COMMITTED_NOTHING:
            break;
        default:
            InterlockedAdd(blocked[query.CommittedInstanceID()], query.CommittedInstanceIndex());
    }
}
