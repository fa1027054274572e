// Blocks: blocks of one binding are one raw buffer.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) readonly buffer A { uint words[]; };
layout(binding = 0) buffer B { uvec2 pairs[]; };

void main() {
    pairs[2] = uvec2(words[3]);
}
