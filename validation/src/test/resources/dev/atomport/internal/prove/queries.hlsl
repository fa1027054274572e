RaytracingAccelerationStructure scenes[2] : register(t0);
RWStructuredBuffer<float> depths : register(u2);

void finish(inout RayQuery<RAY_FLAG_CULL_OPAQUE> query) {
    while (query.Proceed()) {
        if (query.CandidateTriangleRayT() > 0.5) {
            query.CommitNonOpaqueTriangleHit();
        }
    }
}

[numthreads(8, 1, 1)]
void main(uint i : SV_GroupIndex) {
    RayDesc ray = { float3(i, 0, 0), 0.01, float3(0, 1, 0), 100 };
    RayQuery<RAY_FLAG_CULL_OPAQUE> near, far;
    near.TraceRayInline(scenes[0], 0, 0xFF, ray);
    far.TraceRayInline(scenes[1], 0, 0x0F, ray);
    finish(near);
    far.Proceed();
    depths[i] = near.CommittedRayT() + far.CommittedObjectToWorld3x4()[1][3];
}

// unproved: scenes[1] => scenes[0]
// unproved: gl_RayFlagsCullOpaqueEXT => gl_RayFlagsNoneEXT
// unproved: 0.01 => 0.02
// unproved: finish(first) => finish(second)
// unproved: (first, true) => (second, true)
// unproved: (first, true) => (first, false)
// unproved: [3][1] => [1][2]
// unproved: rayQueryConfirmIntersectionEXT => rayQueryTerminateEXT
// unproved: rayQueryProceedEXT(second); mat4x3 m = rayQueryGetIntersectionObjectToWorldEXT(second, true); => mat4x3 m = rayQueryGetIntersectionObjectToWorldEXT(second, true); rayQueryProceedEXT(second);
