// Registers: an array that would cover others moves.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform texture2D many[3];
layout(binding = 1) uniform texture2D one;

void main() {}
