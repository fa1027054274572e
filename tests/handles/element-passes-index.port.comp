// Resource parameters: an element passes its index.

#version 450

layout(std430, binding = 0) buffer ManyBlock { uint data[]; } many[4];

void add(uint to) {
    many[to].data[0]++;
}

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    add(id.x);
}
