struct Light { float3 colour; uint depth; };
struct Shadow { float lit; };
RaytracingAccelerationStructure scene : register(t0);
RWStructuredBuffer<uint> rays : register(u1);

[shader("closesthit")]
void main(inout Light light, BuiltInTriangleIntersectionAttributes hit) {
    RayDesc ray = { ObjectToWorld3x4()[0].xyz, 0.01, WorldRayDirection(), RayTCurrent() };
    Shadow shadow = { 0 };
    uint before = rays[0];
    TraceRay(scene, RAY_FLAG_FORCE_OPAQUE, 0xFF, 0, 1, 2, ray, shadow);
    light.colour = shadow.lit * float3(hit.barycentrics, before + InstanceID());
}

// unproved: 0u, 1u, 2u => 1u, 0u, 2u
// unproved: lit = 0.0; =>
// unproved: gl_InstanceCustomIndexEXT => gl_InstanceID
// unproved: transpose(gl_ObjectToWorldEXT)[0].xyz => gl_ObjectToWorldEXT[0]
// unproved: before + => rays[0] +
// unproved: light.colour = => light.depth = 0u; light.colour =
// unproved: light.colour = lit * => light.colour =
