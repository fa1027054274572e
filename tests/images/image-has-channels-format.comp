// Images: an image has the channels of its format.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0, r32f) uniform image2D a;
ivec2 p;

void main() {
    imageStore(a, p, vec4(imageLoad(a, p).x));
    vec4 all4 = imageLoad(a, p);
}
