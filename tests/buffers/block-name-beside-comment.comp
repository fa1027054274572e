// Names of blocks: a block of one global has its name in a comment.
#version 460
layout(local_size_x = 8) in;
// above
layout(binding = 0) buffer Words {
    // inside
    uint words[]; // beside
};

void main() {}
