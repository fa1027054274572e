// Buffers: a counter is a block of its own.

#version 450

layout(std430, binding = 0) buffer ListBlock { uint data[]; } list[2];
layout(std430, binding = 1) buffer ListCounterBlock { uint count; } listCounter[2];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    list[id.x].data[atomicAdd(listCounter[id.x].count, 1u)] = 3u;
}
