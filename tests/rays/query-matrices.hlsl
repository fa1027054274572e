// A 4x3 matrix is GLSL's own, and a 3x4 one its transpose. The scene comes from the heap, and a copy of a query is the query.

cbuffer View : register(b0) {
    RayDesc ray;
    uint sceneIndex;
};

float3 main() : SV_Target {
    RaytracingAccelerationStructure scene = ResourceDescriptorHeap[sceneIndex];
    RayQuery<RAY_FLAG_FORCE_OPAQUE> query = RayQuery<RAY_FLAG_FORCE_OPAQUE>();
    RayQuery<RAY_FLAG_FORCE_OPAQUE> same = query;
    same.TraceRayInline(scene, RAY_FLAG_NONE, ~0, ray);
    query.Proceed();
    float4 hit = float4(query.CommittedObjectRayOrigin() + query.CommittedRayT() * query.CommittedObjectRayDirection(), 1);
    return mul(query.CommittedObjectToWorld3x4(), hit) + mul(hit, query.CommittedWorldToObject4x3());
}
