// A library gives a file for each entry point. Locals that go with a ray become payloads with locations.
// atomport: --all-entries
struct Hit { float3 color; uint depth; };
struct Shadow { bool lit; };
struct Sphere { float3 normal; };
struct Material { float3 albedo; float opacity; };

RaytracingAccelerationStructure scene : register(t0);
RWTexture2D<float4> picture : register(u1);
[[vk::shader_record_ext]] ConstantBuffer<Material> material;

void trace(float3 origin, float3 direction, inout Hit hit) {
    RayDesc ray = { origin, 0.01, direction, 100 };
    TraceRay(scene, RAY_FLAG_NONE, 0xFF, 1, 2, 3, ray, hit);
}

[shader("raygeneration")]
void generate() {
    Hit hit = { float3(0, 0, 0), 0 };
    trace(0, float3(DispatchRaysIndex().xy / float2(DispatchRaysDimensions().xy), 1), hit);
    CallShader(2, hit);
    picture[DispatchRaysIndex().xy] = float4(hit.color, 1);
}

[shader("intersection")]
void intersect() {
    Sphere sphere = { ObjectRayOrigin() };
    ReportHit(RayTCurrent() / 2, 1, sphere);
}

void passThrough(inout Hit hit) {
    hit.color *= material.albedo;
    IgnoreHit();
}

[shader("anyhit")]
void filter(inout Hit hit, Sphere sphere) {
    if (material.opacity < 1) {
        passThrough(hit);
    }
    AcceptHitAndEndSearch();
}

[shader("closesthit")]
void shade(inout Hit hit, BuiltInTriangleIntersectionAttributes attributes) {
    attributes.barycentrics *= 2;
    float3 at = mul(ObjectToWorld3x4(), float4(ObjectRayOrigin() + ObjectRayDirection() * RayTCurrent(), 1));
    float3 up = mul(float4(0, 1, 0, 0), WorldToObject4x3());
    RayDesc ray = { at, RayTMin(), up, 100 };
    Shadow shadow = { false }; // until the miss shader says otherwise
    TraceRay(scene, RayFlags(), InstanceID(), 0, 0, 1, ray, shadow);
    if (shadow.lit && hit.depth++ < InstanceIndex() + PrimitiveIndex() + GeometryIndex() + HitKind()) {
        TraceRay(scene, RAY_FLAG_NONE, 0xFF, 0, 0, 0, ray, hit);
    }
    hit.color.xy += attributes.barycentrics;
}

[shader("miss")]
void sky(inout Hit hit) {
    hit.color = WorldRayOrigin() + WorldRayDirection();
}

[shader("callable")]
void grade(inout Hit hit) {
    hit.color = sqrt(hit.color);
}
