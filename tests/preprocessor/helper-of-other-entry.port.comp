#version 450

// A helper that another entry point uses under a switch gets no condition of its own.
// atomport: -E Fill --keep-switch DIM
layout(std430, binding = 0) buffer CellsBlock { float cells[]; };

float dimmed(float x) { return x / 4.0; }

layout(local_size_x = 1) in;

void main() { cells[0] = 1.0; }
