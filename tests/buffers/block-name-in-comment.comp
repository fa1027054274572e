// Names of blocks: a block of one global has its name in a comment.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer Words { uint words[]; };

void main() {}
