// Buffers: tight vectors are arrays without scalar layout.
// atomport: --target opengl

#version 430

layout(std430, binding = 0) readonly buffer PointsBlock { float points[][3]; };

layout(local_size_x = 8) in;

void main() {
    float y = points[1][1];
}
