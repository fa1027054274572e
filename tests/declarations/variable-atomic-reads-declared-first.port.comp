// Results and their variables: a variable that the atomic reads is declared first.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    uint before;
    before = atomicXor(u[0], before);
}
