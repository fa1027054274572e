// A 4x3 matrix is GLSL's own, and a 3x4 one its transpose. The scene comes from the heap, and a copy of a query is the query.

#version 460
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_ray_query : require

struct RayDesc {
    vec3 Origin;
    float TMin;
    vec3 Direction;
    float TMax;
};

layout(std140, binding = 0) uniform View {
    RayDesc ray;
    uint sceneIndex;
};
layout(binding = 1) uniform accelerationStructureEXT resourceHeapAccelerationStructure[];
layout(location = 0) out vec3 outColor;

void main() {
    uint scene = sceneIndex;
    rayQueryEXT query;
    rayQueryInitializeEXT(query, resourceHeapAccelerationStructure[scene], gl_RayFlagsOpaqueEXT, uint(~0), ray.Origin, ray.TMin, ray.Direction, ray.TMax);
    rayQueryProceedEXT(query);
    vec4 hit = vec4(rayQueryGetIntersectionObjectRayOriginEXT(query, true) + rayQueryGetIntersectionTEXT(query, true) * rayQueryGetIntersectionObjectRayDirectionEXT(query, true), 1);
    outColor = hit * transpose(rayQueryGetIntersectionObjectToWorldEXT(query, true)) + rayQueryGetIntersectionWorldToObjectEXT(query, true) * hit;
}
