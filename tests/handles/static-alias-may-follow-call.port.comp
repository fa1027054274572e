// Resource parameters: a static alias may follow the call.

#version 450

layout(std430, binding = 0) buffer ABlock { uint a[]; };

void copy() {
    a[0] = a[1];
}

void first() {
    copy();
}

layout(local_size_x = 8) in;

void main() {
    first();
}
