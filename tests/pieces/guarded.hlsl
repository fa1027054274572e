// A header keeps its include guard. A template that nothing uses is left out with a warning.
// compiler: module
#ifndef TONE_H
#define TONE_H

template <typename T> T squared(T x) { return x * x; }
template <typename T> T halved(T x) { return x / 2; }

static const float exposure = 1.5;
float3 tone(float3 colour) { return saturate(squared(colour) * exposure); }

#endif
