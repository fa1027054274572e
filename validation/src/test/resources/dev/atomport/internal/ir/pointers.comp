#version 460
#extension GL_EXT_buffer_reference : require
layout(local_size_x = 4) in;

layout(buffer_reference, std430, buffer_reference_align = 4) coherent buffer Counts { uint counts[]; };
layout(buffer_reference, std430) readonly buffer Mesh { uint kinds[4]; Counts totals; };
layout(push_constant) uniform Roots { Mesh mesh; };

void main() {
    atomicAdd(mesh.totals.counts[mesh.kinds[gl_LocalInvocationIndex]], 1u);
}
