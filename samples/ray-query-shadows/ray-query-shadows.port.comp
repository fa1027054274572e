#version 460
#extension GL_EXT_ray_query : require

// Shadows on a floor from a point light: one ray for each point, which stops at the first thing in its way.
#define SIDE 8
#define CASTS_SHADOWS 0x1

layout(binding = 0) uniform accelerationStructureEXT scene;
// The distance to the light of each point that it reaches, and 0 in a shadow. The first element counts the shadowed points.
layout(std430, binding = 1) buffer ResultsBlock { uint results[]; };

layout(std140, binding = 2) uniform Light {
    vec3 lightPosition;
    float spacing;
};

// Triangles that are not opaque are a lattice, whose number of bars is the instance's ID.
bool hitsBar(vec2 barycentrics, uint bars) {
    return fract(barycentrics.x * bars) < 0.5;
}

struct RayDesc {
    vec3 Origin;
    float TMin;
    vec3 Direction;
    float TMax;
};

bool isShadowed(vec3 position, vec3 toLight) {
    RayDesc ray = { position, 0.001, toLight, 1.0 };
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, gl_RayFlagsTerminateOnFirstHitEXT, uint(CASTS_SHADOWS), ray.Origin, ray.TMin, ray.Direction, ray.TMax);
    while (rayQueryProceedEXT(query)) {
        if (rayQueryGetIntersectionTypeEXT(query, false) == gl_RayQueryCandidateIntersectionTriangleEXT &&
            hitsBar(rayQueryGetIntersectionBarycentricsEXT(query, false), rayQueryGetIntersectionInstanceCustomIndexEXT(query, false))) {
            rayQueryConfirmIntersectionEXT(query);
        }
    }
    return rayQueryGetIntersectionTypeEXT(query, true) == gl_RayQueryCommittedIntersectionTriangleEXT;
}

layout(local_size_x = SIDE, local_size_y = SIDE) in;

void main() {
    uvec2 cell = gl_LocalInvocationID.xy;
    uint index = gl_LocalInvocationIndex;
    vec3 position = vec3(vec2(cell) * spacing, 0.0);
    vec3 toLight = lightPosition - position;
    if (isShadowed(position, toLight)) {
        atomicAdd(results[0], 1u);
        results[1u + index] = 0u;
    } else {
        results[1u + index] = floatBitsToUint(length(toLight));
    }
}
