// Images: a parameter takes the type of its arguments.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0, rg32ui) writeonly uniform uimage2D a;
uvec4 v;

void put(writeonly uimage2D to) {
    imageStore(to, ivec2(1, 2), v);
}

void main() {
    put(a);
}
