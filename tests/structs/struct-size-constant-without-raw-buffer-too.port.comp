// sizeof: a struct's size is a constant without a raw buffer too.

#version 450

struct Node { uint next; };
const uint NodeSize = 4u;

layout(local_size_x = 8) in;

void main() {
    uint bytes = NodeSize;
}
