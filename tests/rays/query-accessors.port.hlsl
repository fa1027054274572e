// Every accessor of a ray query, for the candidate and for the committed intersection.
// compiler: dxil spirv
// atomport:
// atomport old: --shader-model 6.4

RaytracingAccelerationStructure scenes[2] : register(t0);
RWStructuredBuffer<float4> results : register(u2); // GLSL block Results

float4 candidate(RayQuery<RAY_FLAG_NONE> query) {
    float3 from = query.CandidateObjectRayOrigin();
    float3 along = query.CandidateObjectRayDirection();
    float t = query.CandidateTriangleRayT();
    return float4(mul(float4(from + t * along, 1.0), query.CandidateObjectToWorld4x3()), t);
}

[numthreads(8, 1, 1)]
void main(uint i : SV_DispatchThreadID) {
    RayQuery<RAY_FLAG_NONE> query;
    RayDesc ray = { results[i].xyz, 0.0, float3(0, 0, 1), 50.0 };
    query.TraceRayInline(scenes[1], RAY_FLAG_CULL_BACK_FACING_TRIANGLES, 0xFF, ray);
    while (query.Proceed()) {
        if (query.CandidateType() == CANDIDATE_NON_OPAQUE_TRIANGLE) {
            results[i] = candidate(query);
            query.CommitNonOpaqueTriangleHit();
        } else if (!query.CandidateProceduralPrimitiveNonOpaque()) {
            query.CommitProceduralPrimitiveHit(query.RayTMin());
        } else if (query.RayFlags() != 0u) {
            query.Abort();
        }
    }
    if (query.CommittedStatus() != COMMITTED_NOTHING) {
        // GLSL's numbers are signed.
        results[i].x = int(query.CommittedInstanceID()) - 1;
        results[i].y = int(query.CommittedInstanceIndex()) - int(query.CommittedGeometryIndex());
        results[i].z = int(query.CommittedPrimitiveIndex());
        results[i].w = query.CommittedInstanceContributionToHitGroupIndex();
        if (query.CommittedTriangleFrontFace()) {
            results[i].xy += query.CommittedTriangleBarycentrics();
        }
        results[i].xyz += query.CommittedWorldToObject4x3()[3];
        results[i].xyz += query.WorldRayOrigin() + query.WorldRayDirection();
    }
}
