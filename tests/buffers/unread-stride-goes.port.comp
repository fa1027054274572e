// GetDimensions: an unread stride goes.

#version 450

layout(std430, binding = 0) buffer BBlock { uint b[]; };

layout(local_size_x = 8) in;

void main() {
    uint n;
    n = b.length();
    b[0] = n;
}
