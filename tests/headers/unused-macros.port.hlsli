struct Tile { uint first; };
struct View { uint width; row_major float2x2 turn; };
ConstantBuffer<View> view : register(b0);

#define ELEMENT Tile
#define BASIS float2x4
#define HALF_WIDTH (view.width / 2)
// #define TURNED_TWICE (view.turn * view.turn)
// #define BLEND mix
// #define LANE gl_LocalInvocationIndex

#if 0
#error this branch was not ported
// vec2 turned(vec2 v) { return view.turn * v; }
#endif
