// Every function of a module is ported, though nothing calls it, and so are its macros and constants.
// compiler: module
#define WAVES 4
static const float TAU = 6.2831853;

struct Ripple { float2 centre; float phase; };

float height(Ripple ripple, float2 at) {
    return sin(frac(ripple.phase) * TAU + distance(at, ripple.centre) * WAVES);
}
