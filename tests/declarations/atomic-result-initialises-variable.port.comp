// Results and their variables: an atomic's result initialises its variable.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    uint before = atomicXor(u[0], 1u);
}
