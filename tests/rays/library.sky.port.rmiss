#version 460
#extension GL_EXT_ray_tracing : require

// A library gives a file for each entry point. Locals that go with a ray become payloads with locations.
// atomport: --all-entries
struct Hit { vec3 color; uint depth; };
struct Material { vec3 albedo; float opacity; };

layout(binding = 0) uniform accelerationStructureEXT scene;
layout(binding = 1) writeonly uniform image2D picture;
layout(shaderRecordEXT, std430) buffer MaterialBlock { Material material; };
layout(location = 0) rayPayloadInEXT Hit hit;

void main() {
    hit.color = gl_WorldRayOriginEXT + gl_WorldRayDirectionEXT;
}
