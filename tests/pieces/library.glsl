// Every function of a module is ported, though nothing calls it, and so are its macros and constants.
// compiler: module
#define WAVES 4
const float TAU = 6.2831853;

struct Ripple { vec2 centre; float phase; };

float height(Ripple ripple, vec2 at) {
    return sin(fract(ripple.phase) * TAU + distance(at, ripple.centre) * WAVES);
}
