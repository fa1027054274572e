// A ray query: the flags of its type join those of the ray, and a function works on its caller's query.

#version 460
#extension GL_EXT_ray_query : require
#extension GL_EXT_ray_flags_primitive_culling : require
layout(primitive_culling);

#define OCCLUDERS 0x0F

layout(binding = 0) uniform accelerationStructureEXT scene;
layout(std430, binding = 1) buffer BlockedBlock { uint blocked[]; };

void finish(rayQueryEXT query) {
    while (rayQueryProceedEXT(query)) {
        if (rayQueryGetIntersectionTypeEXT(query, false) == gl_RayQueryCandidateIntersectionTriangleEXT) {
            rayQueryConfirmIntersectionEXT(query);
        } else if (!rayQueryGetIntersectionCandidateAABBOpaqueEXT(query)) {
            rayQueryGenerateIntersectionEXT(query, rayQueryGetRayTMinEXT(query));
        } else {
            rayQueryTerminateEXT(query);
        }
    }
}

struct RayDesc {
    vec3 Origin;
    float TMin;
    vec3 Direction;
    float TMax;
};

RayDesc upwards(float x) {
    RayDesc ray = { vec3(x, 0, 0), 0.01, vec3(0, 1, 0), 100.0 };
    return ray;
}

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    rayQueryEXT query;
    RayDesc ray = upwards(id.x);
    rayQueryInitializeEXT(query, scene, gl_RayFlagsTerminateOnFirstHitEXT | gl_RayFlagsSkipTrianglesEXT, uint(OCCLUDERS), ray.Origin, ray.TMin, ray.Direction, ray.TMax); // towards the light
    finish(query);
    switch (rayQueryGetIntersectionTypeEXT(query, true)) {
        case gl_RayQueryCommittedIntersectionNoneEXT:
            break;
        default:
            atomicAdd(blocked[rayQueryGetIntersectionInstanceCustomIndexEXT(query, true)], uint(rayQueryGetIntersectionInstanceIdEXT(query, true)));
    }
}
