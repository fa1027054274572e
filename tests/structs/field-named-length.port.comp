#version 450

// glslang takes any .length for the method of arrays, so a field of that name is renamed.
struct Run { uint start; uint length_; };
layout(std430, binding = 0) buffer RunsBlock { Run runs[]; };

layout(local_size_x = 1) in;

void main() { runs[1].start = runs[0].start + runs[0].length_; }
