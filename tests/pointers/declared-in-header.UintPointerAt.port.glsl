#ifndef ATOMPORT_UintPointerAt
#define ATOMPORT_UintPointerAt
#include "UintPointer.glsl"

layout(buffer_reference, std430, buffer_reference_align = 4) buffer UintPointer { uint value; };
#endif
