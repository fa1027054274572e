#version 460
#extension GL_EXT_ray_query : require

// An element of an array of queries is passed as the array and its index, through every function on the way.
layout(binding = 0) uniform accelerationStructureEXT scene;
layout(std430, binding = 1) buffer DistancesBlock { float distances[]; };

void finish(rayQueryEXT query) { rayQueryProceedEXT(query); }

void finish(rayQueryEXT query[2], uint queryIndex) { rayQueryProceedEXT(query[queryIndex]); }

struct RayDesc {
    vec3 Origin;
    float TMin;
    vec3 Direction;
    float TMax;
};

void trace(rayQueryEXT query[2], uint queryIndex, RayDesc ray) {
    rayQueryInitializeEXT(query[queryIndex], scene, gl_RayFlagsOpaqueEXT, 255u, ray.Origin, ray.TMin, ray.Direction, ray.TMax);
    finish(query, queryIndex);
}

layout(local_size_x = 2) in;

void main() {
    uint i = gl_LocalInvocationIndex;
    RayDesc ray = { vec3(i, 0, 0), 0.0, vec3(0, 0, 1), 9.0 };
    rayQueryEXT queries[2];
    rayQueryEXT lone, same; // another name for it
    trace(queries, i, ray);
    rayQueryInitializeEXT(lone, scene, gl_RayFlagsOpaqueEXT, 255u, ray.Origin, ray.TMin, ray.Direction, ray.TMax);
    finish(lone);
    distances[i] = rayQueryGetIntersectionTEXT(queries[i], true);
}
