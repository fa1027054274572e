// Conversions: cutting is a swizzle.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    ivec2 p = ivec2(id.xy);
}
