// Writes to split members: an increment gives the old value.

#version 450
#extension GL_EXT_shader_image_load_formatted : require

layout(binding = 0) uniform iimageBuffer b;

layout(local_size_x = 8) in;

void main() {
    int value = imageLoad(b, 0).x;
    int result = value++;
    imageStore(b, 0, ivec4(value));
    int old = result;
}
