// Images: a format that DXC would not infer is stated.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0, rgba8_snorm) uniform image2D a;
layout(binding = 1) writeonly uniform image3D b;

void main() {}
