#ifndef CELLS_GLSL
#define CELLS_GLSL
#define WIDTH 3

struct Cell { vec3 low; vec3 high; };
struct Link { vec3 from; float weights[WIDTH]; };
layout(set = SET, binding = 0) buffer Cells { uint cellCount; Cell cells[]; };
layout(set = SET, binding = 1) buffer Links { uint linkCount; Link links[]; };
layout(set = SET, binding = 2, r32ui) uniform uimage2D marks;

uint pack(vec2 v) { return packHalf2x16(mod(v, 2.0)); }

uint lane() { return gl_LocalInvocationIndex; }

float span(uint i) { return cells[i].high.x - links[i].weights[1]; }
#endif
