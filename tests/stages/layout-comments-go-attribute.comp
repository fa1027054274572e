// GLSL entry points: a layout's comments go with its attribute.
#version 460
uint a;
// One wave.
layout(local_size_x = 8) in; // as the host
uint b;

void main() {}
