#version 460
#extension GL_EXT_ray_query : require
layout(local_size_x = 1) in;

layout(binding = 0) buffer Scene { uvec2 near; uvec2 far; uint hit; };

uint trace(accelerationStructureEXT scene) {
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, gl_RayFlagsOpaqueEXT, 0xFF, vec3(0), 0.0, vec3(1), 9.0);
    rayQueryProceedEXT(query);
    return rayQueryGetIntersectionTypeEXT(query, true);
}

void main() {
    hit = trace(accelerationStructureEXT(near));
}

// unproved: [0].near => [0].far
