// A kept header has its own indentation, its helpers and its function that reads a built-in. Its space follows its set's macro.
// atomport: --keep-includes
#version 450
#extension GL_GOOGLE_include_directive : require

#define GRID_SET 2
#include "grid.h"

layout(local_size_x = 8) in;

void main() {
  cells[cell()] = 1u;
}
