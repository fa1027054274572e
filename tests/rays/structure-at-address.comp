// An acceleration structure from its address is inline SPIR-V in HLSL.
// compiler: spirv
#version 460
#extension GL_EXT_ray_query : require
layout(local_size_x = 1) in;

layout(binding = 0) buffer Scene { uvec2 address; uint hit; };

void main() {
    rayQueryEXT query;
    rayQueryInitializeEXT(query, accelerationStructureEXT(address), gl_RayFlagsOpaqueEXT, 0xFF, vec3(0), 0.0, vec3(1), 9.0);
    rayQueryProceedEXT(query);
    hit = rayQueryGetIntersectionTypeEXT(query, true);
}
