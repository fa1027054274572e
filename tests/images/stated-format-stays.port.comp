// Image formats: a stated format stays.

#version 450

layout(rgba8, binding = 0) uniform image2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageStore(t, ivec2(id.xy), imageLoad(t, ivec2(id.xy)) + 1.0);
}
