// GetDimensions: a stride that is read stays.

#version 450

layout(std430, binding = 0) buffer BBlock { uint b[]; };

layout(local_size_x = 8) in;

void main() {
    uint n, stride;
    n = b.length();
    stride = 4u;
    b[0] = stride;
}
