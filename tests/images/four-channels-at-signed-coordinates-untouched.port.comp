// Images: four channels at signed coordinates are untouched.

#version 450
#extension GL_EXT_shader_image_load_formatted : require

layout(binding = 0) uniform image2D t;

layout(local_size_x = 8) in;

void main() {
    ivec2 p = ivec2(1);
    imageStore(t, p, imageLoad(t, p.yx));
}
