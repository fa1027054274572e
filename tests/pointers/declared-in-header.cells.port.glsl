#ifndef INCLUDED_CELLS_HLSLI
#define INCLUDED_CELLS_HLSLI

struct Cell { uint count; };
layout(buffer_reference, std430, buffer_reference_align = 4) buffer CellPointer { uint count; };

struct Roots { CellPointer cell; uint64_t words; };
layout(push_constant, std430) uniform RootsBlock { Roots roots; };

#include "atomport/UintPointerAt.glsl"
#include "atomport/UintPointer.glsl"

uint word(uint i) { return UintPointer(roots.words + uint64_t(4u * i)).value; }

#endif
