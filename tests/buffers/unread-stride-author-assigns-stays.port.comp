// GetDimensions: an unread stride that the author assigns stays.

#version 450

layout(std430, binding = 0) buffer BBlock { uint b[]; };

layout(local_size_x = 8) in;

void main() {
    uint stride;
    stride = 4u;
}
