#version 460
#extension GL_EXT_ray_query : require
layout(local_size_x = 8) in;
layout(binding = 0) uniform accelerationStructureEXT scenes[2];
layout(binding = 2) buffer Depths { float depths[]; };

rayQueryEXT second;

void finish(rayQueryEXT query) {
    while (rayQueryProceedEXT(query)) {
        if (!(rayQueryGetIntersectionTEXT(query, false) > 0.5)) continue;
        rayQueryConfirmIntersectionEXT(query);
    }
}

void main() {
    vec3 from = vec3(gl_LocalInvocationIndex, 0, 0);
    rayQueryEXT first;
    rayQueryInitializeEXT(first, scenes[0], gl_RayFlagsCullOpaqueEXT, 0xFFu, from, 0.01, vec3(0, 1, 0), 100.0);
    rayQueryInitializeEXT(second, scenes[1], 0x40u, 0x0Fu, from, 0.01, vec3(0, 1, 0), 100.0);
    finish(first);
    rayQueryProceedEXT(second); mat4x3 m = rayQueryGetIntersectionObjectToWorldEXT(second, true);
    depths[gl_LocalInvocationIndex] = rayQueryGetIntersectionTEXT(first, true) + m[3][1];
}
