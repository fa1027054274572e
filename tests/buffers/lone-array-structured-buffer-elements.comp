// Blocks: a lone array is a structured buffer of its elements.
#version 460
layout(local_size_x = 8) in;
layout(binding = 1) buffer Out { uint words[]; };
layout(set = 2, binding = 3) readonly buffer In { uint data[]; } source;

void main() {
    words[0] += source.data[1];
}
