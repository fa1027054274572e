#version 450

layout(local_size_x = 16) in;
layout(std430, binding = 0) readonly buffer Bins { uint bins[]; };
layout(std430, binding = 1) buffer Peak { uint peak; };

void main() {
    atomicMax(peak, bins[gl_LocalInvocationIndex]);
}
