#version 460
#extension GL_EXT_ray_tracing : require
struct Light { vec3 colour; uint depth; };
layout(binding = 0) uniform accelerationStructureEXT scene;
layout(binding = 1) buffer Rays { uint rays[]; };
layout(location = 0) rayPayloadInEXT Light light;
layout(location = 3) rayPayloadEXT float lit;
hitAttributeEXT vec2 weights;

void main() {
    uint before = rays[0];
    lit = 0.0;
    traceRayEXT(scene, gl_RayFlagsOpaqueEXT, 0xFFu, 0u, 1u, 2u, transpose(gl_ObjectToWorldEXT)[0].xyz, 0.01, gl_WorldRayDirectionEXT, gl_HitTEXT, 3);
    light.colour = lit * vec3(weights, before + uint(gl_InstanceCustomIndexEXT));
}
