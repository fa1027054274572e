// Writes to split members: an out argument is copied back.

#version 450
#extension GL_EXT_shader_image_load_formatted : require

layout(binding = 0) uniform imageBuffer b;

void twice(inout float x) {
    x *= 2.0;
}

layout(local_size_x = 8) in;

void main() {
    float x = imageLoad(b, 0).x;
    twice(x);
    imageStore(b, 0, vec4(x));
}
