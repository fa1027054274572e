#version 450
#extension GL_KHR_shader_subgroup_arithmetic : require
#define LANES 8

layout(local_size_x = LANES) in;

struct Item { vec3 position; uint flags; };
layout(std430, binding = 0) buffer Items { uint used; Item items[]; };
layout(std140, binding = 1) uniform Frame { mat4 transform; float cut; } frame;
layout(r32ui, binding = 2) uniform uimage2D heat;
layout(push_constant) uniform Push { int shift; };
shared uint best[LANES];

/* Keeps the items that are near. */
void main() {
    uint id = gl_GlobalInvocationID.x;
    best[gl_LocalInvocationIndex] = bitfieldExtract(id, shift, 4);
    barrier();
    vec4 moved = inverse(frame.transform) * vec4(items[id].position, 1.0);
    while (any(lessThan(moved.xy, vec2(frame.cut))) && atomicAdd(used, 1u) < items.length()) {
        moved += mod(moved, 2.0);
    }
    imageAtomicMax(heat, ivec2(id, 0), subgroupAdd(best[0]));
}
