#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_buffer_reference : require

// A pointer's type is declared before its block, whichever files of a port they fall in.
// atomport: --keep-includes
#include "cells.glsl"

layout(local_size_x = 1) in;

void main() { atomicAdd(roots.cell.count, word(2u)); }
