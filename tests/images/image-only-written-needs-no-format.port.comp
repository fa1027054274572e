// Image formats: an image that is only written needs no format.

#version 450

layout(binding = 0) writeonly uniform image2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageStore(t, ivec2(id.xy), vec4(1.0));
}
