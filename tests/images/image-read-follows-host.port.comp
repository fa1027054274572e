// Image formats: an image that is read follows the host.

#version 450
#extension GL_EXT_shader_image_load_formatted : require

layout(binding = 0) uniform image2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageStore(t, ivec2(id.xy), imageLoad(t, ivec2(id.xy)) + 1.0);
}
