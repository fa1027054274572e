// The acceleration structure at an address is read as an argument of a function, but GLSL cannot take it there.
RWStructuredBuffer<uint64_t> scenes : register(u0);

[[vk::ext_instruction(4447)]]
RaytracingAccelerationStructure accelerationStructureAt(uint64_t address);

uint trace(RaytracingAccelerationStructure scene) {
    RayQuery<RAY_FLAG_FORCE_OPAQUE> query;
    RayDesc ray = { (float3)0, 0.0, (float3)1, 9.0 };
    query.TraceRayInline(scene, 0, 0xFF, ray);
    query.Proceed();
    return query.CommittedStatus();
}

[numthreads(1, 1, 1)]
void main() {
    scenes[1] = trace(accelerationStructureAt(scenes[0]));
}
