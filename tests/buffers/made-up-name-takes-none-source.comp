// Names of blocks: a made up name takes none of the source's.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer Stats {
    uint a;
    float b;
};

void main() {
    uint stats = a;
}
