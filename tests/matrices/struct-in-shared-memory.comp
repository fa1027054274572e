// DXIL misreads a row_major member in shared memory, so the buffer gets a twin of the struct.
// compiler: dxil spirv
#version 450
layout(local_size_x = 2) in;
struct Body { mat4 frame; };
layout(std430, binding = 0) readonly buffer Bodies { Body bodies[]; };
layout(std430, binding = 1) buffer Heights { float heights[]; };
shared Body leader;

void main() {
    if (gl_LocalInvocationIndex == 0u) leader = bodies[0];
    barrier();
    heights[gl_LocalInvocationIndex] = leader.frame[gl_LocalInvocationIndex][2];
}
