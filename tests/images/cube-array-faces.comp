// Images: a cube is an array of faces.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0, rgba32f) uniform imageCubeArray a;

void main() {
    int cubes = imageSize(a).z;
}
