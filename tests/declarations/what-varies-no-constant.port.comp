// Constants: what varies is no constant.

#version 450

layout(std140, binding = 0) uniform C {
    float size;
};
float scale = 1.0 / size;

layout(local_size_x = 8) in;

void main() {}
