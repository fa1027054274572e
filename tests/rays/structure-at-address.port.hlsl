// An acceleration structure from its address is inline SPIR-V in HLSL.
// compiler: spirv

struct Scene { uint2 address; uint hit; };
RWStructuredBuffer<Scene> scene : register(u0);

[[vk::ext_instruction(4447)]]
RaytracingAccelerationStructure accelerationStructureAt(uint64_t address);

[numthreads(1, 1, 1)]
void main() {
    RayQuery<RAY_FLAG_NONE> query;
    uint2 packed = scene[0].address;
    RayDesc ray = { (float3)0, 0.0, (float3)1, 9.0 };
    query.TraceRayInline(accelerationStructureAt(uint64_t(packed.x) | (uint64_t(packed.y) << 32)), RAY_FLAG_FORCE_OPAQUE, 0xFF, ray);
    query.Proceed();
    scene[0].hit = query.CommittedStatus();
}
