// Blocks: a uniform block that no packing fits is read as words.
#version 460
#extension GL_EXT_scalar_block_layout : enable
layout(local_size_x = 8) in;
layout(binding = 0, scalar) uniform U { float taps[5]; } u;

void main() {
    float tap = u.taps[3];
}
