// Buffers: tight vectors take scalar layout.

#version 450
#extension GL_EXT_scalar_block_layout : require

layout(scalar, binding = 0) readonly buffer PointsBlock { vec3 points[]; };

layout(local_size_x = 8) in;

void main() {}
