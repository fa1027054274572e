#version 450

// A header keeps its include guard. A template that nothing uses is left out with a warning.
// compiler: module
#ifndef TONE_H
#define TONE_H

const float exposure = 1.5;

vec3 squared(vec3 x) { return x * x; }

vec3 tone(vec3 colour) { return clamp(squared(colour) * exposure, 0.0, 1.0); }
#endif
