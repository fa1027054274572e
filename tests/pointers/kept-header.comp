// A kept header's text does not depend on which of its pointers a shader follows.
// atomport: --keep-includes
// compiler: spirv
#version 460
#extension GL_GOOGLE_include_directive : require
#include "lists.h"

layout(local_size_x = 1) in;

void main() { atomicAdd(sums.totals[1], second()); }
