// Resources as values: a returned element is its index.

#version 450

layout(std430, binding = 0) buffer ManyBlock { uint data[]; } many[4];

uint get(uint i) {
    return i;
}

layout(local_size_x = 8) in;

void main() {
    many[get(2u)].data[0] = 1u;
}
