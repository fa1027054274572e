// Structs in raw buffers: one field is read in place.

#version 450

layout(std430, binding = 0) buffer RawBlock { uint raw[]; };
struct Node {
    uint next;
    float weight;
};

layout(local_size_x = 8) in;

void main() {
    uint next = raw[2];
}
