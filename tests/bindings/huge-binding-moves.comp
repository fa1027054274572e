// Registers: a huge binding moves.
#version 460
layout(local_size_x = 8) in;
layout(binding = 2147483647) uniform texture2D t;

void main() {}
