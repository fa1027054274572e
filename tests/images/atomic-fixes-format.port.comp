// Image formats: an atomic fixes the format.

#version 450

layout(r32i, binding = 0) uniform iimage2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageAtomicAdd(t, ivec2(id.xy), 1);
}
