// Names of blocks: a buffer of offsets has the block's name.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer Data {
    uint n;
    uint list[];
};

void main() {
    n = 1u;
}
