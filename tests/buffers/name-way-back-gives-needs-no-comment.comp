// Names of blocks: a name that the way back gives needs no comment.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer WordsBlock { uint words[]; };

void main() {}
