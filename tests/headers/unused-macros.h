struct Tile { uint first; };
layout(binding = 0) uniform View { uint width; mat2 turn; } view;

#define ELEMENT Tile
#define BASIS mat2x4
#define HALF_WIDTH (view.width / 2)
#define TURNED_TWICE (view.turn * view.turn)
#define BLEND mix
#define LANE gl_LocalInvocationIndex

#if 0
vec2 turned(vec2 v) { return view.turn * v; }
#endif
