#version 460
#extension GL_EXT_ray_tracing : require

// A library gives a file for each entry point. Locals that go with a ray become payloads with locations.
// atomport: --all-entries
struct Hit { vec3 color; uint depth; };
struct Shadow { bool lit; };
struct Material { vec3 albedo; float opacity; };

layout(binding = 0) uniform accelerationStructureEXT scene;
layout(binding = 1) writeonly uniform image2D picture;
layout(shaderRecordEXT, std430) buffer MaterialBlock { Material material; };

struct RayDesc {
    vec3 Origin;
    float TMin;
    vec3 Direction;
    float TMax;
};

struct BuiltInTriangleIntersectionAttributes { vec2 barycentrics; };

layout(location = 1) rayPayloadInEXT Hit hit;
hitAttributeEXT BuiltInTriangleIntersectionAttributes incomingAttributes;
layout(location = 0) rayPayloadEXT Shadow shadow;

void main() {
    BuiltInTriangleIntersectionAttributes attributes = incomingAttributes;
    attributes.barycentrics *= 2.0;
    vec3 at = vec4(gl_ObjectRayOriginEXT + gl_ObjectRayDirectionEXT * gl_HitTEXT, 1) * transpose(gl_ObjectToWorldEXT);
    vec3 up = gl_WorldToObjectEXT * vec4(0, 1, 0, 0);
    RayDesc ray = { at, gl_RayTminEXT, up, 100.0 };
    shadow = Shadow(false); // until the miss shader says otherwise
    traceRayEXT(scene, gl_IncomingRayFlagsEXT, uint(gl_InstanceCustomIndexEXT), 0u, 0u, 1u, ray.Origin, ray.TMin, ray.Direction, ray.TMax, 0);
    if (shadow.lit && hit.depth++ < uint(gl_InstanceID) + gl_PrimitiveID + gl_GeometryIndexEXT + gl_HitKindEXT) {
        traceRayEXT(scene, gl_RayFlagsNoneEXT, 0xFFu, 0u, 0u, 0u, ray.Origin, ray.TMin, ray.Direction, ray.TMax, 1);
    }
    hit.color.xy += attributes.barycentrics;
}
