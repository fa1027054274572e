// Results and their variables: an ordinary assignment is not merged.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    uint x;
    x = u[0];
}
